import type { DiffRecord, DiffResult } from "../../diff/compare.js";
import type { DiffDetail } from "../../diff/details.js";
import { isPersonOrFamily } from "../../diff/match/record-summaries.js";
import { tagName } from "../../syntax/tag-names.js";
import { capitalise } from "../../values/text.js";
import { grouped } from "../text.js";
import { type Entry, fullEntryOf, shortEntryOf, wholeEntryOf } from "./entries.js";
import { shorten, valuesOf } from "./values.js";
import {
  type Change,
  type Cut,
  changeOf,
  countOf,
  cutsOf,
  describe,
  listOf,
  tagsOf,
  tallyOf,
  verbOf,
} from "./words.js";

/** One change that many records share. */
export interface Fold {
  change: Change;
  /** "14 people" */
  count: string;
  text: string;
  /** Each of those records, with this change. */
  entries(): Entry[];
}

/** What every report but JSON says. Its texts hold the files' own, so each format must escape them. */
export interface Outline {
  /** These come before all else. */
  cuts: Cut[];
  tally: string;
  entries: Entry[];
  folds: Fold[];
  /** What was lost, and what was gained. There are none if the trees do not differ. */
  totals: [label: string, kinds: string][];
}

/** From how many on things are folded, and how much is said of the rest. */
interface Folding {
  /** Records with the very same change. */
  same: number;
  /** Changes of one kind, such as "Birth date corrected", with different values. */
  alike: number;
  /** People or families that are added, or removed; and records of another type. */
  people: number;
  others: number;
  /** The lines shown of a record that is added or removed. */
  listed: number;
}

/** The first that fits is used, so a short report hides little. */
const FOLDINGS: Folding[] = [
  { same: 5, alike: 20, people: 40, others: 20, listed: 6 },
  { same: 5, alike: 10, people: 40, others: 5, listed: 3 },
  { same: 3, alike: 5, people: 20, others: 3, listed: 1 },
  { same: 3, alike: 3, people: 10, others: 3, listed: 1 },
  { same: 2, alike: 2, people: 10, others: 2, listed: 0 },
];
const TWO_SCREENS = 80;
const LONGEST_EXAMPLE = 50;
const PEOPLE_NAMED = 10;
const MOST_NAMED = 3;

interface Item {
  record: DiffRecord;
  detail: DiffDetail;
}

/** What one fold stands for: changes within records, or whole records. */
type Group = { items: Item[]; isSame: boolean } | { records: DiffRecord[] };

function groupBy<T>(things: T[], keyOf: (thing: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const thing of things) {
    const key = keyOf(thing);
    if (!groups.get(key)?.push(thing)) groups.set(key, [thing]);
  }
  return [...groups.values()];
}

/** A record's changes follow each other. */
const recordsIn = (items: Item[]): number => items.filter(({ record }, at) => record !== items[at - 1]?.record).length;

/** The changes of one kind, and the same again by their values. */
interface AlikeChanges {
  items: Item[];
  byValue: Item[][];
}

/** "Birth source removed" and "Death source removed" are of one kind. A birth's date and a death's are not. */
const pathOf = ({ path }: DiffDetail): string => path.replace(/^(INDI|FAM)\.[^.]+\.(?!(DATE|PLAC|TYPE)$)/, "$1..");

function alikeChangesOf(records: DiffRecord[]): AlikeChanges[] {
  const items = records.flatMap((record) =>
    record.change === "changed" ? record.details.map((detail) => ({ record, detail })) : [],
  );
  return groupBy(items, ({ detail }) => `${verbOf(detail)} ${pathOf(detail)}`).map((kind) => ({
    items: kind,
    byValue: groupBy(kind, ({ detail }) => `${detail.before}\0${detail.after}`),
  }));
}

function groupsOfKind({ items, byValue }: AlikeChanges, { same, alike }: Folding): Group[] {
  const common = byValue.filter((each) => each.length >= same && recordsIn(each) >= same);
  const asSame = (each: Item[]): Group => ({ items: each, isSame: true });
  const rows = common.reduce((count, each) => count - each.length + 1, items.length);
  if (rows < alike) return common.map(asSame);
  // A program's habit keeps its own line, apart from the rest of its kind.
  const habit = common.find((each) => 2 * each.length > items.length);
  const inHabit = new Set(habit);
  const rest = items.filter((item) => !inHabit.has(item));
  return [...(habit ? [asSame(habit)] : []), { items: rest, isSame: !habit && byValue.length === 1 }];
}

const fateOf = ({ change, sameAs }: DiffRecord): string =>
  !sameAs ? capitalise(change) : change === "removed" ? "Merged" : "Split off";

function groupsOfRecords(records: DiffRecord[], { people, others }: Folding): Group[] {
  const whole = records.filter(({ change }) => change !== "changed");
  return groupBy(whole, (record) => `${fateOf(record)} ${record.tag}`)
    .filter((each) => each.length >= (isPersonOrFamily(each[0]?.tag) ? people : others))
    .map((each) => ({ records: each }));
}

/** "birth, death, burial and 2 more" */
function someOf(names: string[], count: number, separator = ", "): string {
  return names.join(separator) + (count > names.length ? ` and ${grouped(count - names.length)} more` : "");
}

function foldOfRecords(records: DiffRecord[]): Fold {
  const [first] = records as [DiffRecord];
  const { change, tag } = first;
  const named = records.slice(0, tag === "INDI" ? PEOPLE_NAMED : MOST_NAMED);
  const names = named.map(({ subject }) => shorten(subject, LONGEST_EXAMPLE, tag));
  const text = `${fateOf(first)}: ${someOf(names, records.length, "; ")}`;
  return { change, count: countOf(records.length, tag), text, entries: () => records.map(fullEntryOf) };
}

function foldOfItems(items: Item[], isSame: boolean): Fold {
  const [{ record, detail }] = items as [Item];
  const events = [...new Set(items.map((item) => item.detail.path))].map((path) => tagName(path.split(".")[1] ?? ""));
  const label =
    events.length === 1
      ? describe(detail)
      : `${describe(detail, tagsOf(detail).slice(1))} under ${someOf(events.slice(0, MOST_NAMED), events.length)}`;
  const count = recordsIn(items);
  const what = items.length > count ? `${label}, ${grouped(items.length)} times` : label;
  const [who, values] = [shorten(record.subject, LONGEST_EXAMPLE, record.tag), valuesOf(detail, LONGEST_EXAMPLE)];
  const text = isSame ? `${what}: ${values}; for example ${who}` : `${what}; for example ${who}: ${values}`;
  const entries = (): Entry[] =>
    groupBy(items, (item) => item.record).map((own) =>
      fullEntryOf({ ...(own[0] as Item).record, details: own.map((item) => item.detail) }),
    );
  return { change: changeOf(detail), count: countOf(count, record.tag), text, entries };
}

/** Losses first, and of each the largest. */
function foldsOf(groups: Group[]): Fold[] {
  const sizeOf = (group: Group): number => ("items" in group ? group.items : group.records).length;
  const folds = groups
    .toSorted((a, b) => Number("items" in a) - Number("items" in b) || sizeOf(b) - sizeOf(a))
    .map((group) => ("items" in group ? foldOfItems(group.items, group.isSame) : foldOfRecords(group.records)));
  return ["removed", "changed", "added"].flatMap((change) => folds.filter((fold) => fold.change === change));
}

/** The records that have something to say beyond the groups, each with only that. */
function unfolded(records: DiffRecord[], groups: Group[]): DiffRecord[] {
  const folded = new Set<DiffRecord | DiffDetail>();
  for (const group of groups) {
    if ("items" in group) for (const { detail } of group.items) folded.add(detail);
    else for (const record of group.records) folded.add(record);
  }
  return records.flatMap((record) => {
    if (record.change !== "changed") return folded.has(record) ? [] : record;
    const details = record.details.filter((detail) => !folded.has(detail));
    return details.length > 0 ? { ...record, details } : [];
  });
}

function folded(records: DiffRecord[]): Pick<Outline, "entries" | "folds"> {
  const kinds = alikeChangesOf(records);
  let [entries, groups]: [Entry[], Group[]] = [[], []];
  for (const folding of FOLDINGS) {
    groups = [...groupsOfRecords(records, folding), ...kinds.flatMap((kind) => groupsOfKind(kind, folding))];
    entries = unfolded(records, groups).map((record) => shortEntryOf(record, folding.listed));
    // An entry has a heading, and an empty line after it.
    if (entries.reduce((lines, entry) => lines + entry.lines.length + 2, groups.length) <= TWO_SCREENS) break;
  }
  return { entries, folds: foldsOf(groups) };
}

/** A line that moved within its record is told once, from where it was. */
function withMovesOnce(record: DiffRecord): DiffRecord {
  if (!record.details.some(({ movedFrom }) => movedFrom)) return record;
  const moves = new Set(record.details.map(({ path, movedTo }) => `${path} ${movedTo}`));
  return { ...record, details: record.details.filter(({ path, movedFrom }) => !moves.has(`${movedFrom} ${path}`)) };
}

/** With `all`, nothing is folded and no text is cut. `names` are those of the two files, where they mean something. */
export function outlineOf(result: DiffResult, { all = false, names }: { all?: boolean; names?: string[] }): Outline {
  const records = result.records.map(withMovesOnce);
  const body = all ? { entries: records.map(wholeEntryOf), folds: [] } : folded(records);
  const totals: Outline["totals"] = [
    ["Lost", listOf(result.lost)],
    ["Gained", listOf(result.gained)],
  ];
  return { cuts: cutsOf(result, names), tally: tallyOf(result), ...body, totals: records.length > 0 ? totals : [] };
}
