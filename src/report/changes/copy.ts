import type { ConversionResult } from "../../api/convert.js";
import type { ExtractionResult } from "../../api/extract.js";
import type { Paint } from "../text.js";
import { grouped, plural, visible, visiblePath } from "../text.js";
import { describeDoubts, describeExtensions } from "./summary.js";

type Copy = Omit<ConversionResult, "changes"> & { path: string; output: string | undefined };

/** The summary of a partial copy: its own headline and lines, then what was in doubt or left behind. */
export function summarizeCopy(copy: Copy, [headline, ...lines]: string[], paint: Paint): string {
  const { path, output, to, media } = copy;
  const notes = [...lines, ...describeDoubts(copy), ...describeExtensions(copy)];
  if (media.linked !== undefined)
    notes.push(`${plural(media.linked, "media file")} linked`, ...media.missing.map((path) => `Not found: ${path}`));
  else if (media.leftBehind.length + media.missing.length > 0)
    notes.push("Some media files are not in the copy; -o with a .gdz name and --media-dir packs them.");
  const written = output ? `, written to ${visible(output)}` : "";
  const first = `${paint("green", "✔")} ${visiblePath(path)}: ${headline}; GEDCOM ${to}${written}`;
  return `${first}\n${notes.map((line) => `  ${visible(line)}\n`).join("")}`;
}

export function describeExtraction({ people, families, kept }: ExtractionResult): string {
  return `kept ${grouped(kept.people)} of ${plural(people, "person", "people")} and ${grouped(kept.families)} of ${plural(families, "family", "families")}`;
}
