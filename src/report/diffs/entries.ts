import type { DiffRecord } from "../../diff/compare.js";
import type { DiffDetail } from "../../diff/details.js";
import { grouped } from "../text.js";
import { valuesOf } from "./values.js";
import { type Change, describe, nameOf, tagsOf, titleOf } from "./words.js";

/** A record, with a line for each of its changes. */
export interface Entry {
  change: Change;
  title: string;
  identifiers: string;
  lines: string[];
  /** The same for a page, which has room for what was left out. */
  inFull?(): Entry;
}

const WHOLE = Number.POSITIVE_INFINITY;
const LONGEST = 120;
/** In a longer text, an edit would be hard to find. */
const LONGEST_EDITED = 300;

/** `listed` is how many lines are shown of a record that is added or removed. */
function entryOf(record: DiffRecord, listed: number, longest: (detail: DiffDetail) => number): Entry {
  const { change, details, sameAs } = record;
  const isCompared = change === "changed" || sameAs !== undefined;
  const shown = isCompared ? details : details.slice(0, listed);
  const lines = shown.map(
    (detail) => `${isCompared ? describe(detail) : nameOf(tagsOf(detail))}: ${valuesOf(detail, longest(detail))}`,
  );
  if (details.length > shown.length && listed > 0) lines.push(`and ${grouped(details.length - shown.length)} more`);
  if (sameAs) lines.unshift(`${change === "removed" ? "Merged into" : "Split from"} ${sameAs}`);
  const identifiers = [...new Set([record.old, record.new].filter(Boolean))].join(" → ");
  return { change, title: titleOf(record), identifiers, lines };
}

export const wholeEntryOf = (record: DiffRecord): Entry => entryOf(record, WHOLE, () => WHOLE);

/** Whole, but that an edited text is shown around the edit. */
export const fullEntryOf = (record: DiffRecord): Entry =>
  entryOf(record, WHOLE, ({ before, after }) => (before && after ? LONGEST_EDITED : WHOLE));

export const shortEntryOf = (record: DiffRecord, listed: number): Entry => ({
  ...entryOf(record, listed, () => LONGEST),
  inFull: () => fullEntryOf(record),
});
