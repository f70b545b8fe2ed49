import { capitalise } from "../../values/text.js";
import { visible } from "../text.js";
import type { Outline } from "./outline.js";
import { FOLDS } from "./words.js";

/** In a code span nothing is markup, a link or a mention. */
function inCode(text: string): string {
  const fence = "`".repeat(1 + (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0));
  return `${fence} ${visible(text)} ${fence}`;
}

export function diffAsMarkdown({ cuts, entries, folds, tally, totals }: Outline): string {
  const blocks = [
    ...cuts.map(({ warning, explanation }) => [`**Warning:** ${inCode(warning)} ${explanation}`]),
    [`**${tally}**`],
    entries.flatMap(({ change, title, lines }) => [
      `- **${capitalise(change)}** ${inCode(title)}`,
      ...lines.map((line) => `  - ${inCode(line)}`),
    ]),
    folds.length > 0 ? [`**${FOLDS}** (\`gedcom diff --all\` lists each one)`] : [],
    folds.map(({ count, text }) => `- ${inCode(`${count}: ${text}`)}`),
    ...totals.map(([label, kinds]) => [`**${label}:** ${kinds}.`]),
  ];
  return `${blocks.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n")}\n`;
}
