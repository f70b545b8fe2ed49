import { NONE } from "../tree/store/none.js";
import { mix, sum } from "../values/hash.js";
import { contentsOf, type DiffDetail, detailsOf, type Pointers } from "./details.js";
import { matchRecords } from "./match/matcher.js";
import type { RecordSummaries } from "./match/record-summaries.js";
import type { Snapshot } from "./snapshot.js";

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

function pointersOf(file: Snapshot, identify: (record: number) => number): Pointers {
  return {
    identify: (xref) => identify(file.summaries.find(xref)),
    describe(xref) {
      const record = file.summaries.find(xref);
      return record === NONE ? "a missing record" : file.subject(record);
    },
  };
}

export function compare(old: Snapshot, current: Snapshot): DiffResult {
  const [before, after] = [old.summaries, current.summaries];
  const [forward, back] = matchRecords(before, after);
  const inOld = (record: number): number => identityOf(before, record);
  const inCurrent = (record: number): number => {
    const match = back[record] ?? NONE;
    return match === NONE ? identityOf(after, record, before.count) : inOld(match);
  };
  const sides: [Pointers, Pointers] = [pointersOf(old, inOld), pointersOf(current, inCurrent)];
  const isUnchanged = (match: number, record: number): boolean =>
    before.contents[match] === after.contents[record] &&
    linksOf(before, match, inOld) === linksOf(after, record, inCurrent);
  const records: DiffRecord[] = [];
  for (const [record, tag] of after.tags.entries()) {
    const match = back[record] as number;
    const isNew = match === NONE;
    if (!isNew && isUnchanged(match, record)) continue;
    const details = isNew
      ? contentsOf(current.read(record), "after", sides[1])
      : detailsOf(old.read(match), current.read(record), sides);
    if (!isNew && details.length === 0) continue;
    records.push({
      change: isNew ? "added" : "changed",
      tag,
      subject: current.subject(record),
      old: isNew ? undefined : before.xref(match),
      new: after.xref(record),
      details,
    });
  }
  for (const [record, tag] of before.tags.entries()) {
    if (forward[record] === NONE)
      records.push({
        change: "removed",
        tag,
        subject: old.subject(record),
        old: before.xref(record),
        details: contentsOf(old.read(record), "before", sides[0]),
      });
  }
  const counts = { added: 0, removed: 0, changed: 0 };
  for (const { change } of records) counts[change]++;
  return { records: records.sort((a, b) => rankOf(a) - rankOf(b)), counts };
}
