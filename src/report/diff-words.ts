import type { DiffRecord, DiffResult } from "../diff/compare.js";
import type { DiffDetail } from "../diff/details.js";
import { KINDS, type Kind, type Totals } from "../diff/totals.js";
import { tagName } from "../syntax/tag-names.js";
import { capitalise, clip } from "../values/text.js";
import { grouped, plural } from "./text.js";

export type Change = DiffRecord["change"];

/** By a line's tag: what it is called, and what adding and removing it is. */
const LINKS = new Map<string, [name: string, added: string, removed: string]>([
  ["CHIL", ["child", "linked", "unlinked"]],
  ["HUSB", ["husband", "linked", "unlinked"]],
  ["WIFE", ["wife", "linked", "unlinked"]],
  ["FAMC", ["parents", "linked", "unlinked"]],
  ["FAMS", ["own family", "linked", "unlinked"]],
  ["SOUR", ["source", "cited", "no longer cited"]],
  ["SNOTE", ["note", "added", "removed"]],
]);
const KIND_NAMES: Record<Kind, [one: string, many?: string]> = {
  people: ["person", "people"],
  families: ["family", "families"],
  events: ["event"],
  sources: ["source"],
  citations: ["citation"],
  notes: ["note"],
  media: ["media item"],
  other: ["other detail"],
};
const RECORD_NAMES = new Map<string, [one: string, many?: string]>([
  ["INDI", KIND_NAMES.people],
  ["FAM", KIND_NAMES.families],
  ["SOUR", KIND_NAMES.sources],
  ["SNOTE", KIND_NAMES.notes],
  ["OBJE", KIND_NAMES.media],
  ["REPO", ["repository", "repositories"]],
  ["SUBM", ["submitter"]],
]);

export const changeOf = ({ before, after }: DiffDetail): Change =>
  before === undefined ? "added" : after === undefined ? "removed" : "changed";

/** "Death date", for the tags below a record. */
export function nameOf(tags: string[]): string {
  const last = tags.at(-1);
  if (last === undefined) return "Text";
  const words = [...tags.slice(0, -1).map(tagName), LINKS.get(last)?.[0] ?? tagName(last)];
  return capitalise(words.join(" ").replace(/^(name|address) \1 /, "$1 "));
}

export const tagsOf = ({ path }: DiffDetail): string[] => path.split(".").slice(1);

/** "Death date corrected" */
export function describe(detail: DiffDetail, tags = tagsOf(detail)): string {
  const [, added = "added", removed = "removed"] = LINKS.get(tags.at(-1) ?? "") ?? [];
  const changed = detail.path.endsWith("DATE") ? "corrected" : "changed";
  return `${nameOf(tags)} ${{ added, removed, changed }[changeOf(detail)]}`;
}

/** A part of a text, with no half of a character at either end. */
const partOf = (text: string, start: number, end?: number): string =>
  text.slice(start, end).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, "");

/** Two texts in about `most` characters each: the stretch in which they differ, with a few words on either side. */
function aroundDifference(texts: [string, string], most: number): string[] {
  const [one, other] = texts;
  const shortest = Math.min(one.length, other.length);
  let [start, fromEnd] = [0, 0];
  while (start < shortest && one[start] === other[start]) start++;
  while (fromEnd < shortest - start && one.at(-1 - fromEnd) === other.at(-1 - fromEnd)) fromEnd++;
  const context = Math.floor(most / 4);
  // A word that the cut goes through is left out, where that keeps half of the context.
  const [firstWord, lastWord] = [new RegExp(`^\\S{0,${context >> 1}} `), new RegExp(` \\S{0,${context >> 1}}$`)];
  return texts.map((text) => {
    const [from, to] = [Math.max(start - context, 0), Math.min(text.length - fromEnd + context, text.length)];
    let part = partOf(text, from, to);
    if (from > 0) part = `…${part.replace(firstWord, "")}`;
    if (to < text.length) part = `${part.replace(lastWord, "")}…`;
    return part.length <= most ? part : `${partOf(part, 0, most / 2)} … ${partOf(part, -most / 2)}`;
  });
}

/** "1903 → 30 APR 1903", with each side cut to about `most` characters. */
export function valuesOf({ path, before, after }: DiffDetail, most: number): string {
  const isBareEvent = /^(INDI|FAM)\.[A-Z]+$/.test(path) && `${before ?? ""}${after ?? ""}` === "Y";
  if (isBareEvent && !path.endsWith(".NOTE")) return "with no date or place";
  if (before === undefined || after === undefined) return clip(before ?? after ?? "", most);
  const isLong = Math.max(before.length, after.length) > most;
  const texts = isLong ? aroundDifference([before, after], most) : [before, after];
  // A line break may be all that differs.
  return texts.map((text) => text.replaceAll("\n", " ↵ ")).join(" → ");
}

export function titleOf({ tag, subject }: DiffRecord): string {
  return tag === "INDI" || tag === "FAM" ? subject : `${capitalise(tagName(tag))}: ${subject}`;
}

/** "14 people" */
export const countOf = (count: number, tag: string): string =>
  plural(count, ...(RECORD_NAMES.get(tag) ?? [`${clip(tag)} record`]));

export function tallyOf({ counts }: DiffResult): string {
  const parts = Object.entries(counts).flatMap(([change, count]) => (count > 0 ? `${grouped(count)} ${change}` : []));
  return parts.length > 0 ? `Records: ${parts.join(", ")}.` : "The trees do not differ.";
}

/** "1 person, 2 events" */
export function listOf(totals: Totals): string {
  return (
    KINDS.flatMap((kind) => (totals[kind] > 0 ? plural(totals[kind], ...KIND_NAMES[kind]) : [])).join(", ") || "nothing"
  );
}
