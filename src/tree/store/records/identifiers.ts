import { detach } from "../../../encoding/strings.js";
import { NONE } from "../none.js";
import { HashChains } from "../tables/hash-chains.js";
import { IdentifierKey, spellIdentifier } from "./identifier-key.js";

// Of more records than this under one identifier, only the first few are told apart.
const MOST_SHARERS = 16;
const SEVERAL = -2;

/** Where `head` is 0, `tail` is a position in the list of texts. */
enum Column {
  record = 0,
  head = 1,
  tail = 2,
}

/**
 * Numbers the cross-reference identifiers of a file, and finds their records.
 * Where files were joined, each part has identifiers of its own.
 */
export class Identifiers {
  private readonly texts: string[] = [];
  private readonly chains: HashChains;
  private readonly key = new IdentifierKey();
  /** The first identifier of each part. */
  private readonly starts = [0];
  private readonly sharers = new Map<number, number[]>();
  private odd: Map<string, number> | undefined = undefined;

  constructor(room: number) {
    this.chains = new HashChains(3, room);
  }

  get partCount(): number {
    return this.starts.length;
  }

  beginPart(): void {
    this.starts.push(this.chains.length);
  }

  mention(xref: string): number {
    const { chains, key } = this;
    const known = this.find(xref);
    if (known !== NONE) return known;
    const name = chains.add(key.hash);
    chains.set(name, Column.record, NONE);
    chains.set(name, Column.head, key.head);
    chains.set(name, Column.tail, key.head === 0 ? this.texts.push(detach(xref)) - 1 : key.tail);
    return name;
  }

  define(xref: string, record: number): number {
    const name = this.mention(xref);
    const first = this.definedAs(name);
    if (first === NONE) this.chains.set(name, Column.record, record);
    else if (first !== record)
      this.sharers.set(name, [...(this.sharers.get(name) ?? [first]), record].slice(0, MOST_SHARERS));
    return name;
  }

  /** The number of an identifier that one part has, or NONE. */
  find(xref: string, part = this.partCount - 1): number {
    const { chains, starts, key } = this;
    key.read(xref, part);
    for (let name = chains.find(key.hash); name !== NONE; name = chains.find(key.hash, name)) {
      const tail = chains.get(name, Column.tail);
      if (
        chains.get(name, Column.head) !== key.head ||
        (key.head === 0 ? this.texts[tail] !== xref : tail !== key.tail)
      )
        continue;
      if (name >= (starts[part] as number) && (part + 1 === starts.length || name < (starts[part + 1] as number)))
        return name;
    }
    return NONE;
  }

  text(name: number): string | undefined {
    if (name === NONE) return undefined;
    const head = this.chains.get(name, Column.head);
    const tail = this.chains.get(name, Column.tail);
    return head === 0 ? this.texts[tail] : spellIdentifier(head, tail);
  }

  /** The first record that has just this identifier, in its part. */
  definedAs(name: number): number {
    return name === NONE ? NONE : this.chains.get(name, Column.record);
  }

  get hasSharers(): boolean {
    return this.sharers.size > 0;
  }

  sharersOf(name: number): number[] | undefined {
    return this.sharers.size === 0 ? undefined : this.sharers.get(name);
  }

  /** As `definedAs`; failing that, the only record whose identifier differs just in case or part. */
  recordOf(name: number): number {
    const record = this.definedAs(name);
    if (record !== NONE || name === NONE) return record;
    const inCapitals = this.text(name)?.toUpperCase() ?? "";
    const plain = this.find(inCapitals);
    const own = plain === NONE || this.isOdd(plain) ? NONE : this.definedAs(plain);
    const other = this.oddOnes().get(inCapitals) ?? NONE;
    if (other === SEVERAL || (other !== NONE && own !== NONE)) return NONE;
    return other === NONE ? own : other;
  }

  /** Whether a record or a pointer has an identifier, in any case and any part. It is asked in capitals. */
  isTaken(xref: string): boolean {
    return this.oddOnes().has(xref) || this.find(xref) !== NONE;
  }

  /** Whether `find` may miss an identifier when it is asked in capitals. */
  private isOdd(name: number): boolean {
    return this.partCount > 1 || this.chains.get(name, Column.head) === 0;
  }

  /** The record of each odd identifier in capitals, or NONE, or SEVERAL. Most files have few or none. */
  private oddOnes(): Map<string, number> {
    if (this.odd) return this.odd;
    this.odd = new Map();
    for (let name = 0; name < this.chains.length; name++) {
      if (!this.isOdd(name)) continue;
      const key = this.text(name)?.toUpperCase() ?? "";
      const [earlier, record] = [this.odd.get(key) ?? NONE, this.definedAs(name)];
      this.odd.set(key, earlier === NONE ? record : record === NONE ? earlier : SEVERAL);
    }
    return this.odd;
  }
}
