import { detach } from "../encoding/strings.js";
import type { Structure } from "../syntax/structure.js";
import { NONE } from "../tree/store/none.js";
import { mix, sum } from "../values/hash.js";
import { contentsOf, type DiffDetail, detailsOf, type Side } from "./details.js";
import { matchRecords } from "./match/matcher.js";
import type { RecordSummaries } from "./match/record-summaries.js";
import { inlineNotes } from "./normalise.js";
import type { Snapshot } from "./snapshot.js";
import { noTotals, type Totals } from "./totals.js";

export interface DiffRecord {
  change: "added" | "removed" | "changed";
  tag: string;
  subject: string;
  /** Its identifier in each file that has it. */
  old?: string;
  new?: string;
  details: DiffDetail[];
}

export interface DiffResult {
  /** People first, then families, then the rest. */
  records: DiffRecord[];
  counts: Record<DiffRecord["change"], number>;
  /** How many things of each kind only the old file has, and only the new one. */
  lost: Totals;
  gained: Totals;
}

const rankOf = ({ tag }: DiffRecord): number => (tag === "INDI" ? 0 : tag === "FAM" ? 1 : 2);

/** A hash of where a record's links lead, by the identity that each target has. */
function linksOf(file: RecordSummaries, record: number, identify: (record: number) => number): number {
  let total = 0;
  for (let link = file.firstLink(record); link < file.endLink(record); link++)
    total = sum(total, mix(identify(file.to(link)), file.place(link)));
  return total;
}

function identityOf({ tags, contents }: RecordSummaries, record: number, offset = 0): number {
  if (record === NONE) return 1;
  // Of two sources or notes that say the same, it does not matter which is cited.
  return tags[record] === "INDI" || tags[record] === "FAM" ? record + offset + 2 : (contents[record] as number);
}

function sideOf(file: Snapshot, identify: (record: number) => number): Side {
  return {
    identify: (xref) => identify(file.summaries.find(xref)),
    describe(xref) {
      const record = file.summaries.find(xref);
      return record === NONE ? "a missing record" : file.subject(record);
    },
    totals: noTotals(),
  };
}

/** A record with its notes written in, but for the `edited` ones. */
function withNotes(file: Snapshot, record: number, edited: number[] = []): Structure {
  const root = file.read(record);
  if (file.summaries.noteUses.size === 0 || root.tag === "SNOTE") return root;
  const apart = new Set(edited);
  inlineNotes(root, (xref) => {
    const note = file.summaries.find(xref);
    return file.isInlineNote(note) && !apart.has(note) ? file.read(note) : undefined;
  });
  return root;
}

export function compare(old: Snapshot, current: Snapshot): DiffResult {
  const [before, after] = [old.summaries, current.summaries];
  const [forward, back] = matchRecords(before, after);
  const inOld = (record: number): number => identityOf(before, record);
  const inCurrent = (record: number): number => {
    const match = back[record] ?? NONE;
    return match === NONE ? identityOf(after, record, before.count) : inOld(match);
  };
  const sides: [Side, Side] = [sideOf(old, inOld), sideOf(current, inCurrent)];
  const isUnchanged = (match: number, record: number): boolean =>
    before.written[match] === after.written[record] &&
    linksOf(before, match, inOld) === linksOf(after, record, inCurrent);
  /** An edit to a note record is told once, of that record, and not of everyone who points to it in both files. */
  const editedNotes = (match: number, record: number): number[] => {
    const others = new Set(after.targets(record, "SNOTE"));
    const isEdited = (note: number, other = NONE): boolean => others.has(other) && !isUnchanged(note, other);
    return before.targets(match, "SNOTE").filter((note) => isEdited(note, forward[note]));
  };
  const records: DiffRecord[] = [];
  for (const [record, tag] of after.tags.entries()) {
    const match = back[record] as number;
    const isNew = match === NONE;
    if (isNew ? current.isInlineNote(record) : isUnchanged(match, record)) continue;
    const edited = isNew ? [] : editedNotes(match, record);
    const root = withNotes(
      current,
      record,
      edited.map((note) => forward[note] as number),
    );
    const details = isNew ? contentsOf(root, "after", sides[1]) : detailsOf(withNotes(old, match, edited), root, sides);
    if (!isNew && details.length === 0) continue;
    records.push({
      change: isNew ? "added" : "changed",
      tag,
      subject: detach(current.subject(record, root)),
      old: isNew ? undefined : before.xref(match),
      new: after.xref(record),
      details,
    });
  }
  for (const [record, tag] of before.tags.entries()) {
    if (forward[record] !== NONE || old.isInlineNote(record)) continue;
    const root = withNotes(old, record);
    records.push({
      change: "removed",
      tag,
      subject: detach(old.subject(record, root)),
      old: before.xref(record),
      details: contentsOf(root, "before", sides[0]),
    });
  }
  const counts = { added: 0, removed: 0, changed: 0 };
  for (const { change } of records) counts[change]++;
  records.sort((a, b) => rankOf(a) - rankOf(b));
  return { records, counts, lost: sides[0].totals, gained: sides[1].totals };
}
