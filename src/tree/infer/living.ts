import { isRejected } from "../../dialects/marks.js";
import { detach } from "../../encoding/strings.js";
import { isDenied } from "../../grammar/events.js";
import type { Structure } from "../../syntax/structure.js";
import { tagName } from "../../syntax/tag-names.js";
import { GREGORIAN } from "../../values/dates/calendars.js";
import { YEAR } from "../../values/dates/interval.js";
import { yearOf } from "../../values/dates/year-of.js";
import { clip, quote, tidy } from "../../values/text.js";
import type { Person, TreeRecord } from "../model/model.js";
import type { Tree } from "../model/tree.js";
import type { TreeStore } from "../store/tree-store.js";
import type { Spans } from "./birth-ranges.js";
import { BirthRanges, POSSIBLE } from "./birth-ranges.js";
import { hasDoubtfulYear, isDoubtful } from "./doubtful-dates.js";
import { LateSigns } from "./late-signs.js";
import { PlaceholderEvents } from "./placeholder-events.js";
import { Said, saidOfDeath } from "./said-of-death.js";

export const YEARS_TO_DEATH = 100;

/** A note that stands in for a death with nothing but a note or a source. Redacted files hold it, so it must not change. */
export const PRESUMED_FROM_TEXT = "Presumed dead, from a note or source that was left out.";

/** Wide enough for nearly every family. With the extremes, a few undated generations would bring anyone up to today. */
const LIKELY: Spans = { ...POSSIBLE, oldestFather: 70, partners: 50, open: 40, countsAllParents: true };

export type Status =
  /** `source` is the kept date that shows it, or 0 if their own record does. */
  { kind: "dead"; source: number } | { kind: "flagged" | "own-dates" | "relatives" | "unknown"; reason: string };

const DEAD: Status = { kind: "dead", source: 0 };

/** Who may be alive. Add each record after the tree has it. */
export class Living {
  private readonly tree: TreeStore;
  private readonly years: number;
  private readonly limit: number;
  private readonly placeholders = new PlaceholderEvents();
  private readonly said: Said[] = [];
  /** The births whose dates could not be read, as written. */
  private readonly unreadBirths = new Map<number, string>();
  private known: { ranges: BirthRanges; signs: LateSigns } | undefined = undefined;

  constructor({ store: tree }: Tree, years = YEARS_TO_DEATH) {
    this.tree = tree;
    tree.keeps.lives = true;
    this.years = years;
    this.limit = tree.today - years * YEAR;
  }

  add(root: Structure, { position: record }: TreeRecord): void {
    const { lives } = this.tree;
    this.placeholders.add(root);
    this.said[record] = root.tag === "INDI" ? this.saidBy(root) : Said.nothing;
    if (root.tag !== "INDI" || lives.birth(record)) return;
    const birth = root.first("BIRT") ?? root.first("CHR") ?? root.first("BAPM");
    const date = birth && !birth.isPointer && !isDenied(birth) && !isRejected(birth) ? birth.first("DATE") : undefined;
    const text = date ? tidy(`${date.payload} ${date.text("PHRASE")}`.slice(0, 200)) : "";
    if (/\d/.test(text)) this.unreadBirths.set(record, detach(text));
  }

  private saidBy(person: Structure): Said {
    const said = saidOfDeath(person, this.tree.dateReader, this.tree.today);
    const isPresumed = (line: Structure): boolean => line.tag === "NOTE" && line.payload === PRESUMED_FROM_TEXT;
    return said !== Said.dead && person.children.some(isPresumed) ? Said.dead : said;
  }

  /** Whether a person's record, which was added whole, says as much of their death now that text is cut from it. */
  saysAsMuch(person: Structure, record: number): boolean {
    const said = this.saidBy(person);
    // Words on the line of a death become a note, and go with the others.
    return said === Said.dead || (said === this.said[record] && person.text("DEAT") === "");
  }

  private infer(): NonNullable<Living["known"]> {
    const { dates, lives } = this.tree;
    const signs = new LateSigns(this.tree, this.years);
    // A birth that other dates contradict says no more of the relatives than of the person.
    const isContradicted = (date: number): boolean =>
      dates.latest(date) <= this.limit &&
      lives.birth(dates.owner(date)) === date &&
      signs.againstBirth(dates.owner(date), dates.latest(date)) !== 0;
    return {
      signs,
      ranges: new BirthRanges(this.tree, LIKELY, (date) => !isDoubtful(dates, date) && !isContradicted(date)),
    };
  }

  private describe(date: number): string {
    const { dates } = this.tree;
    return `${tagName(dates.tag(date))} ${dates.written(date)}`;
  }

  private inConflict(early: string, sign: number, person: number): Status {
    const { dates, index } = this.tree;
    const whose = dates.owner(sign) === person ? "" : ` of ${index.name(dates.owner(sign))}`;
    return { kind: "own-dates", reason: `${early} does not fit the ${this.describe(sign)}${whose}` };
  }

  /** For when all records are in. */
  status({ position: person }: Person): Status {
    this.known ??= this.infer();
    const { signs } = this.known;
    const said = this.said[person];
    if (said === Said.dead || (said === Said.bareDeath && !this.placeholders.isPlaceholder("INDI", "DEAT"))) {
      const sign = signs.againstDeath(person);
      return sign ? this.inConflict(`the ${this.describe(this.tree.lives.death(person))}`, sign, person) : DEAD;
    }
    const status = this.statusByDates(person);
    // Unless their own dates are recent, "died: unknown" is believed.
    return said === Said.unknownDeath && status.kind !== "own-dates" ? DEAD : status;
  }

  /** The latest day of a person's own birth, as far as its date can be believed. */
  private ownBirth(person: number): { latest: number; text: string } | undefined {
    const { dates, lives } = this.tree;
    const birth = lives.birth(person);
    if (birth)
      return isDoubtful(dates, birth)
        ? undefined
        : { latest: dates.latest(birth), text: `the ${this.describe(birth)}` };
    const text = this.unreadBirths.get(person) ?? "";
    const years = text.match(/(?<!\d)[1-9]\d{3}(?!\d)/g);
    return years
      ? { latest: GREGORIAN.dayNumber(Math.max(...years.map(Number)), 12, 31), text: `the birth ${clip(text)}` }
      : undefined;
  }

  /** As `status`, as if the person's record had no death. */
  statusByDates(person: number): Status {
    this.known ??= this.infer();
    const { signs } = this.known;
    const { bornBy, bornFrom } = this.known.ranges;
    const { dates, lives, index, today } = this.tree;
    const birth = lives.birth(person);
    const unread = birth ? undefined : this.ownBirth(person);
    const latest = unread?.latest ?? bornBy.day(person);
    const source = unread ? 0 : bornBy.source(person) || bornFrom.source(person);
    const isOwn = unread !== undefined || (source !== 0 && dates.owner(source) === person);
    if (this.said[person] === Said.living && !(isOwn && latest < today - POSSIBLE.life * YEAR))
      return { kind: "flagged", reason: "the file marks them as living" };
    const early = birth && !isDoubtful(dates, birth) ? Math.min(dates.latest(birth), latest) : latest;
    const sign = early <= this.limit ? signs.againstBirth(person, early) : 0;
    if (sign) return this.inConflict(this.ownBirth(person)?.text ?? `a birth by ${yearOf(early)}`, sign, person);
    if (latest <= this.limit) return { kind: "dead", source };
    if (unread) return { kind: "own-dates", reason: `born ${yearOf(latest)}` };
    if (isOwn) return { kind: "own-dates", reason: this.describe(source) };
    const written = birth ? dates.written(birth) : (this.unreadBirths.get(person) ?? "");
    if (hasDoubtfulYear(written))
      return { kind: "own-dates", reason: `their birth ${quote(written)} has no whole year` };
    if (source === 0) return { kind: "unknown", reason: "nothing shows when they lived" };
    return { kind: "relatives", reason: `to judge by ${index.name(dates.owner(source))}, ${this.describe(source)}` };
  }
}
