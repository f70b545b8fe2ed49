import type { Paint } from "../text.js";
import { visible } from "../text.js";
import type { Outline } from "./outline.js";
import { FOLDS } from "./words.js";

const COLOURS = { added: "green", removed: "red", changed: "yellow" } as const;

export function diffAsText({ cuts, entries, folds, tally, totals }: Outline, paint: Paint): string {
  const warnings = cuts.map(({ warning }) => paint("red", visible(warning)));
  const blocks = [
    ...cuts.map(({ explanation }, at) => [warnings[at], `  ${explanation}`]),
    ...entries.map(({ change, title, identifiers, lines }) => [
      `${paint(COLOURS[change], change)} ${paint("bold", visible(title))} ${paint("dim", visible(identifiers))}`,
      ...lines.map((line) => `  - ${visible(line)}`),
    ]),
  ];
  if (folds.length > 0)
    blocks.push([
      `${paint("bold", FOLDS)} ${paint("dim", "(--all lists each one)")}`,
      ...folds.map(({ change, count, text }) => `  - ${paint(COLOURS[change], visible(count))}: ${visible(text)}`),
    ]);
  // A terminal shows the end of a long report, where the totals must not stand without the warning.
  const again = totals.length > 0 ? warnings : [];
  blocks.push([...again, tally, ...totals.map(([label, kinds]) => `${paint("bold", label)}: ${kinds}.`)]);
  return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
