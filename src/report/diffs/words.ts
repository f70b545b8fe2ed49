import type { DiffRecord, DiffResult } from "../../diff/compare.js";
import type { DiffDetail } from "../../diff/details.js";
import { isPersonOrFamily } from "../../diff/match/record-summaries.js";
import { CATEGORIES, type Category, type Totals } from "../../diff/totals.js";
import { tagName } from "../../syntax/tag-names.js";
import { capitalise, clip } from "../../values/text.js";
import { cutWords, explainCut } from "../findings/cut-short.js";
import { grouped, plural } from "../text.js";

export const FOLDS = "Changes that many records share";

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
const CATEGORY_NAMES: Record<Category, [one: string, many?: string]> = {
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
  ["INDI", CATEGORY_NAMES.people],
  ["FAM", CATEGORY_NAMES.families],
  ["SOUR", CATEGORY_NAMES.sources],
  ["SNOTE", CATEGORY_NAMES.notes],
  ["OBJE", CATEGORY_NAMES.media],
  ["REPO", ["repository", "repositories"]],
  ["SUBM", ["submitter"]],
]);

/** Whether the line is in both files, and only one gives it a text. */
const isAboutText = ({ before, after }: DiffDetail): boolean =>
  before !== undefined && after !== undefined && (before === "" || after === "");

export function changeOf({ before, after, movedTo, movedFrom }: DiffDetail): Change {
  if (movedTo ?? movedFrom ?? (before && after)) return "changed";
  return before === undefined || after ? "added" : "removed";
}

/** "Death date", for the tags below a record. */
export function nameOf(tags: string[]): string {
  const last = tags.at(-1);
  if (last === undefined) return "Text";
  const words = [...tags.slice(0, -1).map(tagName), LINKS.get(last)?.[0] ?? tagName(last)];
  return capitalise(words.join(" ").replace(/^(name|address) \1 /, "$1 "));
}

export const tagsOf = ({ path }: DiffDetail): string[] => path.split(".").slice(1);

/** Where a text went to or came from: another line of its record, or across a link to a source or picture. */
function moveOf(path: string, other: string, way: "to" | "from"): string {
  const [own, tags] = [path.split("."), other.split(".")];
  if (own[0] !== tags[0]) {
    const isInRecord = own[0] === "OBJE" || (own[0] === "SOUR" && tags[0] !== "OBJE");
    const [record, links] = (isInRecord ? own : tags)[0] === "SOUR" ? ["source", "citations"] : ["media item", "links"];
    return `moved ${way} ${isInRecord ? `its ${links}` : `the ${record}`}`;
  }
  const shared = tags.findIndex((tag, at) => tag !== own[at] || at === tags.length - 1);
  if (own.at(-1) === tags.at(-1))
    return `moved ${way} ${tags.slice(1, -1).map(tagName).join(" ") || "the record itself"}`;
  const name = tags.length > 1 ? tags.slice(shared).map(tagName).join(" ") : "its text";
  return `${way === "to" ? "now" : "was"} written as ${name}`;
}

/** What happened to a line: "corrected", "no longer cited". */
export function verbOf(detail: DiffDetail): string {
  const { path, before, after, movedTo, movedFrom } = detail;
  if (movedTo ?? movedFrom) return moveOf(path, movedTo ?? movedFrom ?? "", movedTo ? "to" : "from");
  if (isAboutText(detail)) return `${(before || after) === "Y" ? '"Y"' : "text"} ${changeOf(detail)}`;
  const [, added = "added", removed = "removed"] = LINKS.get(path.slice(path.lastIndexOf(".") + 1)) ?? [];
  return { added, removed, changed: path.endsWith("DATE") ? "corrected" : "changed" }[changeOf(detail)];
}

/** "Death date corrected" */
export const describe = (detail: DiffDetail, tags = tagsOf(detail)): string =>
  `${nameOf(tags)} ${verbOf(detail)}`.replace(/^Text text /, "Text ");

export function titleOf({ tag, subject }: DiffRecord): string {
  return isPersonOrFamily(tag) ? subject : [capitalise(tagName(tag)), subject].filter(Boolean).join(": ");
}

/** "14 people" */
export const countOf = (count: number, tag: string): string =>
  plural(count, ...(RECORD_NAMES.get(tag) ?? [`${clip(tag)} record`]));

export function tallyOf({ counts }: DiffResult): string {
  const parts = Object.entries(counts).flatMap(([change, count]) => (count > 0 ? `${grouped(count)} ${change}` : []));
  return parts.length > 0 ? `Records: ${parts.join(", ")}.` : "The trees do not differ.";
}

/** That a file may be cut short, and what follows from it. */
export interface Cut {
  warning: string;
  explanation: string;
}

export function cutsOf({ cutAtLine = {} }: DiffResult, names?: string[]): Cut[] {
  return (["old", "new"] as const).flatMap((which, side) => {
    const line = cutAtLine[which];
    const effect = `What it lacks is shown here as ${which === "old" ? "added and gained" : "removed and lost"}.`;
    const warning = `The ${which} file${names ? `, ${names[side]},` : ""} ${cutWords(0)}.`;
    return line === undefined ? [] : { warning, explanation: `${explainCut(line, "diff")} ${effect}` };
  });
}

/** "1 person, 2 events" */
export function listOf(totals: Totals): string {
  return (
    CATEGORIES.flatMap((kind) => (totals[kind] > 0 ? plural(totals[kind], ...CATEGORY_NAMES[kind]) : [])).join(", ") ||
    "nothing"
  );
}
