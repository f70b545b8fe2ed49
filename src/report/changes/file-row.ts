import type { RedactionResult } from "../../api/redact.js";
import { CODES } from "../../convert/log/changes.js";
import { COMMAND_CONTROLS } from "../../io/controls.js";
import { clip } from "../../values/text.js";
import { doubtfulEncoding, type FileRow } from "../overview.js";
import { grouped, plural } from "../text.js";
import { describeRedaction } from "./redaction.js";
import { tallyChanges } from "./summary.js";
import { type CopyFacts, cutLineOf, toReview } from "./warnings.js";

type Worst = Pick<FileRow, "concern" | "worst" | "count" | "gravity">;

/** What is worse than anything of a job's own. */
function troubleOf(copy: CopyFacts): Worst | undefined {
  const { encodingChoices, encodingOverruled, media } = copy;
  const cutAt = cutLineOf(copy);
  if (cutAt !== undefined) return { concern: "cut", worst: `may be cut short, at line ${grouped(cutAt)}` };
  if (encodingChoices) return doubtfulEncoding(encodingChoices);
  if (encodingOverruled)
    return {
      concern: "encoding",
      worst: `not in the encoding that its header names: "${encodingOverruled.used.sample}" (--input-encoding)`,
    };
  const count = media.missing.length + media.leftBehind.length;
  return count > 0 ? { concern: "loses", worst: `${plural(count, "media file")} not in the copy`, count } : undefined;
}

/** A likely code page puts no file among those to look at, but its row shows the letters, which a reader can judge. */
function withLetters(own: Worst, { groups }: CopyFacts): Worst {
  const sample = groups.find(({ code }) => code === "encoding-guessed")?.example;
  return sample ? { ...own, worst: `${own.worst}; if ${clip(sample, 30)} looks wrong, see --input-encoding` } : own;
}

function rowOf(path: string, copy: CopyFacts, own: Worst): FileRow {
  return {
    path,
    version: copy.from,
    encoding: copy.encoding,
    people: copy.people,
    passed: true,
    ...(troubleOf(copy) ?? withLetters(own, copy)),
  };
}

export function conversionRow(path: string, copy: CopyFacts): FileRow {
  // Where the encoding is in doubt, that is a concern of its own.
  const groups = toReview(copy, COMMAND_CONTROLS)
    .map((group) => ({ ...group, count: group.count - (group.aboutFile ?? 0) }))
    .filter(({ code, count }) => code !== "encoding-guessed" && count > 0);
  const [first] = groups;
  if (!first) return rowOf(path, copy, { concern: "none", worst: tallyChanges(copy.counts) });
  const count = groups.reduce((sum, group) => sum + group.count, 0);
  const others = count > first.count ? `, and ${plural(count - first.count, "other change")} to look at` : "";
  const worst = `${grouped(first.count)} × ${first.message.split(/;|, (?:since|which) /)[0]}${others}`;
  return rowOf(path, copy, { concern: "review", worst, count, gravity: -(CODES as string[]).indexOf(first.code) });
}

export function redactionRow(path: string, result: RedactionResult): FileRow {
  const { maskedTexts: count } = result;
  const [hidden = ""] = describeRedaction(result);
  const own: Worst =
    count > 0
      ? { concern: "texts", worst: `${hidden}; ${plural(count, "text")} to read`, count }
      : { concern: "none", worst: hidden };
  return rowOf(path, result, own);
}

/** "252 files: 250 converted, 2 not" */
export function describeCopies(rows: FileRow[], done: string): string {
  const made = rows.filter(({ passed }) => passed).length;
  return `${plural(rows.length, "file")}: ${grouped(made)} ${done}${made < rows.length ? `, ${grouped(rows.length - made)} not` : ""}`;
}
