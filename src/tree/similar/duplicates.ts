import { NEVER, YEAR } from "../../values/dates/interval.js";
import type { Person } from "../model/model.js";
import type { Tree } from "../model/tree.js";
import { PersonView } from "../model/views.js";
import { NONE } from "../store/none.js";
import type { Names } from "../store/records/names.js";
import { mixBits } from "../store/tables/hash-chains.js";
import { KeyedList } from "../store/tables/keyed-list.js";
import { ENDS, type End, Profile } from "../store/tables/profiles.js";
import { where } from "../store/tables/where.js";
import type { TreeStore } from "../store/tree-store.js";
import { Comparer } from "./comparer.js";
import { type Match, reasonsFor } from "./likeness.js";

/** Each person is compared with this many of the nearest in their block, which keeps the search linear. */
const NEIGHBOURS = 12;
const FURTHEST = Math.floor(8 * YEAR);

/** The records that look like one person. Only those whose names sound alike are compared. */
class DuplicateSearch {
  /** For each person, the one before them in a block whom they look like, or NONE. */
  private readonly duplicates: Int32Array;
  private readonly tree: TreeStore;
  private readonly names: Names;
  private readonly comparer: Comparer;
  /** Used anew by each search: each person's key, and the people in the order of their keys. */
  private readonly keys: Int32Array;
  private readonly list: KeyedList;

  constructor(tree: TreeStore, names: Names) {
    this.tree = tree;
    this.duplicates = new Int32Array(tree.index.recordCount).fill(NONE);
    this.comparer = new Comparer(tree, names);
    this.names = names;
    this.keys = new Int32Array(tree.index.recordCount);
    this.list = new KeyedList(tree.all("INDI").length);
  }

  duplicateOf(person: number): number {
    return this.duplicates[person] as number;
  }

  /** Why someone looks like their duplicate. The dates of the later record come first. */
  reasons(person: number): string[] {
    const { comparer } = this;
    const other = this.duplicateOf(person);
    const both = [Math.max(person, other), Math.min(person, other)].map((each) => new PersonView(this.tree, each));
    const texts = { birth: both.map(({ birth }) => birth?.text), death: both.map(({ death }) => death?.text) };
    return reasonsFor(comparer.compare(person, other) as Match, texts);
  }

  /** Searches the blocks of one surname and initial, of one first name, and of one surname and partner. Gives those who have a duplicate. */
  search(): Int32Array {
    const { names, comparer } = this;
    const { profiles, spellings } = comparer;
    const named = where(this.tree.all("INDI"), (person) => comparer.isNamed(person));
    const bySurname = this.sorted(named, (person) => spellings.surnameRanks[names.surname(person)] as number).numbers();
    const byName = this.sorted(bySurname, (person) => spellings.givenRanks[names.given(person)] as number).numbers();
    const orders = ENDS.map((end) => ({
      end,
      people: this.sorted(byName, (person) => profiles.middle(person, end)).numbers(),
    }));
    for (const { people, end } of orders)
      this.searchBlocks(
        people,
        (person) => mixBits(this.surnameSound(person), spellings.initials[names.given(person)] as number),
        end,
      );
    for (const { people, end } of orders) this.searchBlocks(people, (person) => this.givenSound(person), end);
    this.searchBlocks(byName, (person) => this.partnerKey(person), undefined);
    return where(named, (person) => this.duplicateOf(person) !== NONE);
  }

  private givenSound(person: number): number {
    return this.comparer.spellings.givenSounds[this.names.given(person)] as number;
  }

  private surnameSound(person: number): number {
    return this.comparer.spellings.surnameSounds[this.names.surname(person)] as number;
  }

  /** NEVER for someone who lacks a surname, or a partner with a name. */
  private partnerKey(person: number): number {
    const { comparer } = this;
    const partner = comparer.profiles.get(person, Profile.partner);
    if (!comparer.spellings.hasSurname(this.names.surname(person)) || !comparer.isNamed(partner)) return NEVER;
    return mixBits(
      mixBits(mixBits(1, this.surnameSound(person)), this.surnameSound(partner)),
      this.givenSound(partner),
    );
  }

  /** Sorts those of some people who have no duplicate yet, and whose key is not NEVER. */
  private sorted(people: Int32Array, keyOf: (person: number) => number): KeyedList {
    const { keys, duplicates, list } = this;
    // In the order of the file, in which all that a key is made of is read fastest.
    this.tree.all("INDI").forEach((person) => {
      keys[person] = duplicates[person] === NONE ? keyOf(person) : NEVER;
    });
    list.clear();
    people.forEach((person) => {
      if (keys[person] !== NEVER) list.add(person, keys[person] as number);
    });
    list.sort();
    return list;
  }

  /** Compares each person with the nearest before them who share a key. `order` is the date that they are sorted by. */
  private searchBlocks(people: Int32Array, keyOf: (person: number) => number, order: End | undefined): void {
    const list = this.sorted(people, keyOf);
    for (let at = 1; at < list.length; at++) this.findDuplicate(at, order);
  }

  private findDuplicate(at: number, order: End | undefined): void {
    const { list, comparer } = this;
    const { profiles } = comparer;
    const person = list.number(at);
    for (let before = at - 1; before >= Math.max(0, at - NEIGHBOURS) && list.key(before) === list.key(at); before--) {
      const other = list.number(before);
      if (order !== undefined && profiles.middle(person, order) - profiles.middle(other, order) > FURTHEST) return;
      if (comparer.arePlainlyTwo(person, other) || !comparer.compare(person, other)) continue;
      if (!comparer.canBeOne(person, other)) continue;
      this.duplicates[person] = other;
      return;
    }
  }
}

/** Two records that look like one person. */
export interface Duplicate {
  earlier: Person;
  later: Person;
  /** What they have in common, such as "the same day of birth". */
  reasons(): string[];
}

export function* findDuplicates({ store }: Tree): Generator<Duplicate> {
  const search = new DuplicateSearch(store, store.names);
  const laterOf = (one: number): number => Math.max(one, search.duplicateOf(one));
  // In the order of the file, so that a report that shows only the first few need not word the rest.
  for (const one of search.search().sort((a, b) => laterOf(a) - laterOf(b))) {
    const other = search.duplicateOf(one);
    yield {
      earlier: new PersonView(store, Math.min(one, other)),
      later: new PersonView(store, laterOf(one)),
      reasons: () => search.reasons(one),
    };
  }
}
