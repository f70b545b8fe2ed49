import type { Citation } from "../grammar/clauses.js";
import type { Location } from "../syntax/location.js";
import type { Edit, LineFault } from "../syntax/record.js";
import type { Structure } from "../syntax/structure.js";
import type { EventDate } from "../tree/model/model.js";

export type Severity = "error" | "warning" | "info";

/** The gravest first. */
export const SEVERITIES: Severity[] = ["error", "warning", "info"];

/**
 * What a finding means for the tree. `blocks`: an import may be refused, or lose whole records. `loses`: something about
 * the family may be dropped or misread. `mistake`: it can hardly be right, and only the owner can say what is.
 */
export type Effect = "blocks" | "loses" | "mistake" | "harmless";

/** The gravest first. */
export const EFFECTS: Effect[] = ["blocks", "loses", "mistake", "harmless"];

/** What is at stake in a kind of finding, in the owner's terms. */
export interface Stake {
  effect: Effect;
  /** What follows their number in a summary, with braces for one and many: "link{s} that lead{s|} to no record". */
  counted: string;
}

export interface Finding {
  rule: string;
  severity: Severity;
  effect: Effect;
  /** Lines and columns count from 1. `endColumn` is the first column past the fault. */
  line: number;
  column: number;
  endColumn: number;
  /** The identifier of the record, such as `@I17@`. */
  record?: string;
  /** Whom or what the record is about. */
  subject?: string;
  /** The tags from the record down, such as `INDI.DEAT.DATE`. */
  path?: string;
  message: string;
  help: string;
  /** The clause of the version that the file was checked as, such as "5.5.1, chapter 2, DATE_GREG". */
  section?: string;
  /** For 7.0, a link to that clause. */
  url?: string;
  /** Present when `lint --fix` mends it. */
  fixable?: true;
  /** Present when the file is cut short, and that may be all that is wrong here. */
  followsCut?: true;
  /** For a mistake in the tree: the dates that do not fit each other. */
  dates?: FindingDate[];
  /** The same after the file is renumbered, reordered or renamed. Present where a baseline or a format needs it. */
  fingerprint?: string;
  /** The line's text, if it was asked for. */
  excerpt?: Excerpt;
}

export interface FindingDate {
  /** Whose date it is. */
  subject: string;
  event: string;
  text: string;
  line: number;
}

/** A line in three parts, cut around the fault if it is long. */
export interface Excerpt {
  before: string;
  fault: string;
  after: string;
}

export type Counts = Record<Severity, number>;

/** A change to one line of the file. */
export interface Fix {
  line: number;
  edits?: Edit[];
  remove?: true;
  /** A line to put after it. */
  append?: string;
  /** What that line says, in words. Whoever runs the fix is told. */
  adds?: () => string;
  /** Cut it with CONC if it is too long. */
  wrap?: true;
  /** Put a byte-order mark before the file. */
  mark?: true;
}

/** A problem's share in a mistake that shows in several places, such as a family that was entered twice. */
export interface Share {
  /** Equal for the problems of one mistake, whatever their rules. */
  mistake: string;
  /** The person at whom it shows, if any. */
  name?: string;
  /** The message for the whole mistake, given the list of all those people and their number. */
  retell(names: string, count: number): string;
}

/** What a rule reports. The engine makes a finding of it. Its stake is its rule's, unless it names another. */
export interface Problem extends Partial<Stake> {
  at: Location;
  /** The line whose content is at stake. If that holds nothing about the family, the problem is harmless. */
  about?: Structure;
  /** A function, like `help`, where a large file has many. */
  message: string | (() => string);
  /** The dates that do not fit each other. */
  dates?: EventDate[];
  /** As `dates`, but no part of the fingerprint, for a rule whose findings baselines hold without their dates. */
  restsOn?: EventDate[];
  /** For a problem with a date's year. One that `doubts` it gives way to a finding that `explains` or shows the mistake. */
  onYear?: "doubts" | "explains";
  share?: Share;
  /** What tells it from others of its rule, where its place depends on the order of the records. */
  key?: () => string;
  /** A function, where it is slow to work out. It is called at once or never. */
  help: string | (() => string);
  /** Makes an error a warning: a "should", or something that importers put up with. */
  tolerated?: boolean;
  /** Where the specification has a closer clause than the rule's own. */
  cites?: Citation;
  fix?: Fix;
  followsCut?: boolean;
}

export const textOf = (words: Problem["message"]): string => (typeof words === "string" ? words : words());

export function onTag({ line, tagColumn, tag, path }: Structure): Location {
  return { line, column: tagColumn, endColumn: tagColumn + tag.length, path };
}

export function onXref({ line, tagColumn, xref = "", path }: Structure): Location {
  // In a line with its tag and identifier swapped, the tag comes first.
  const column = Math.max(tagColumn - xref.length - 1, 3);
  return { line, column, endColumn: column + xref.length, path };
}

/** The payload, or the part of it between two offsets, as far as it is on the first line. */
export function onPayload(structure: Structure, start = 0, end = Number.POSITIVE_INFINITY): Location {
  const { line, column, endColumn, path } = structure;
  if (column === endColumn) return onTag(structure);
  const from = column + start < endColumn ? column + start : column;
  return { line, column: from, endColumn: Math.max(from + 1, Math.min(endColumn, column + end)), path };
}

export function onFault({ line, column, endColumn, structure }: LineFault): Location {
  return { line, column, endColumn: Math.max(endColumn, column + 1), path: structure?.path };
}

export function fixFault({ line, edits }: LineFault): Fix | undefined {
  return edits && { line, edits };
}

export function byPosition(a: Finding, b: Finding): number {
  return a.line - b.line || a.column - b.column;
}
