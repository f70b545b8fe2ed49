import { isBare } from "../../dialects/bookkeeping.js";
import type { Structure } from "../../syntax/structure.js";

/** A program's blank form is short, so a longer record is not compared to its end. */
const MOST_FORM_LINES = 100;

/** With fewer records than this, it may be chance that all of them have the same event. */
const FEWEST_RECORDS = 20;
const LONGEST_LIFE = 110;

function latestYear({ children }: Structure): number {
  const dates = children
    .filter(({ tag }) => tag === "BIRT" || tag === "CHR" || tag === "BAPM")
    .map((event) => event.text("DATE"));
  return Math.max(
    0,
    ...dates.slice(0, 9).map((date) => (/B\.?C/i.test(date) ? 1 : Number(/\d{3,4}/.exec(date)?.[0] ?? 0))),
  );
}

/** Finds the events that a program writes on every person or family, whether or not they happened. */
export class PlaceholderEvents {
  /** By kind of record: how many there are, and the tags that all so far have. */
  private readonly kinds = new Map<string, { count: number; common: string[] }>();
  /** The latest year of birth of those with a bare DEAT, and of all. 0 if none has one. */
  private latestBare = 0;
  private latestOfAll = 0;

  private readonly known: Set<string>;

  /** Two files that share `known` are read alike: an event that is a placeholder in one is that in the other too. */
  constructor(known = new Set<string>()) {
    this.known = known;
  }

  add(root: Structure): void {
    if (root.tag !== "INDI" && root.tag !== "FAM") return;
    const kind = this.kinds.get(root.tag) ?? {
      count: 0,
      common: [...new Set(root.children.slice(0, MOST_FORM_LINES).map(({ tag }) => tag))],
    };
    this.kinds.set(root.tag, kind);
    kind.count++;
    if (!kind.common.every((tag) => root.first(tag))) kind.common = kind.common.filter((tag) => root.first(tag));
    const death = kind.common.includes("DEAT") ? root.first("DEAT") : undefined;
    if (!death) return;
    const year = latestYear(root);
    this.latestOfAll = Math.max(this.latestOfAll, year);
    if (isBare(death)) this.latestBare = Math.max(this.latestBare, year);
  }

  /** Whether every record so far has had an event, so that only the end of the file can settle what it is. */
  isOpen(record: string, event: string): boolean {
    return this.kinds.get(record)?.common.includes(event) ?? false;
  }

  isPlaceholder(record: string, event: string): boolean {
    if (this.isOnAll(record, event)) this.known.add(`${record}.${event}`);
    return this.known.has(`${record}.${event}`);
  }

  private isOnAll(record: string, event: string): boolean {
    const kind = this.kinds.get(record);
    if (!kind || kind.count < FEWEST_RECORDS || !kind.common.includes(event)) return false;
    // In a tree of the long dead, everyone has died.
    const year = this.latestBare || this.latestOfAll;
    return event !== "DEAT" || year === 0 || year > new Date().getUTCFullYear() - LONGEST_LIFE;
  }
}
