import { isMarkedLiving, marksDead } from "../../dialects/life.js";
import { isAffirmed, isDenied } from "../../grammar/events.js";
import type { Structure } from "../../syntax/structure.js";
import { tagName } from "../../syntax/tag-names.js";
import { GREGORIAN } from "../../values/calendars.js";
import { intervalOf, YEAR } from "../../values/interval.js";
import { yearOf } from "../../values/year-of.js";
import type { Person, TreeRecord } from "../model/model.js";
import type { Tree } from "../model/tree.js";
import type { TreeStore } from "../store/tree-store.js";
import { BirthRanges, POSSIBLE, type Spans } from "./birth-ranges.js";
import { PlaceholderEvents } from "./placeholder-events.js";

export const YEARS_TO_DEATH = 100;
/** A note that stands in for dates that were removed. Redacted files hold it, so it must not change. */
export const PRESUMED_DEAD = "Presumed dead, from dates of relatives that were removed.";

/** Wide enough for nearly every family. With the extremes, a few undated generations would bring anyone up to today. */
const LIKELY: Spans = { ...POSSIBLE, oldestFather: 70, partners: 50, open: 40, countsAllParents: true };
const DOUBT = /\?|\b(no|not|never|unknown|living|alive|private)\b/i;

/** An event with words alone, on its line or in notes, none of which casts doubt on it. */
const isUndoubted = (event: Structure): boolean =>
  !isDenied(event) &&
  !event.isPointer &&
  !DOUBT.test(event.payload) &&
  event.children.every((note) => note.tag === "NOTE" && !note.isPointer && !DOUBT.test(note.payload));

enum Said {
  nothing = 0,
  bareDeath = 1,
  dead = 2,
  living = 3,
}

export type Status =
  /** `source` is the kept date that shows it, or 0 if their own record does. */
  { kind: "dead"; source: number } | { kind: "flagged" | "own-dates" | "relatives" | "unknown"; reason: string };

/** Who may be alive. Add each record after the tree has it. */
export class Living {
  private readonly tree: TreeStore;
  private readonly limit: number;
  private readonly placeholders = new PlaceholderEvents();
  private readonly said: Said[] = [];
  /** The latest day of a birth whose date could not be read, but holds a year. */
  private readonly looseBirths = new Map<number, number>();
  private bounds: BirthRanges | undefined = undefined;

  constructor({ store: tree }: Tree, years = YEARS_TO_DEATH) {
    this.tree = tree;
    tree.keeps.lives = true;
    this.limit = tree.today - years * YEAR;
  }

  add(root: Structure, { position: record }: TreeRecord): void {
    this.placeholders.add(root);
    this.said[record] = root.tag === "INDI" ? this.whatIsSaid(root) : Said.nothing;
    const isUndated = root.tag === "INDI" && !this.tree.lives.birth(record);
    const birth = isUndated ? (root.first("BIRT") ?? root.first("CHR") ?? root.first("BAPM")) : undefined;
    const date = birth && !birth.isPointer && !isDenied(birth) ? birth.first("DATE") : undefined;
    const years = date && `${date.payload} ${date.text("PHRASE")}`.slice(0, 200).match(/(?<!\d)\d{3,4}(?!\d)/g);
    if (years) this.looseBirths.set(record, GREGORIAN.dayNumber(Math.max(...years.map(Number)), 12, 31));
  }

  private whatIsSaid(person: Structure): Said {
    let said = Said.nothing;
    for (const line of person.children) {
      if (this.showsDeath(line)) said = Said.dead;
      else if (line.tag === "DEAT" && isUndoubted(line)) said ||= Said.bareDeath;
    }
    const isFlagged = said !== Said.dead && isMarkedLiving(person);
    return isFlagged ? Said.living : said;
  }

  private showsDeath(line: Structure): boolean {
    const { tag, payload } = line;
    if (marksDead(line) || (tag === "NOTE" && payload === PRESUMED_DEAD)) return true;
    if ((tag !== "DEAT" && tag !== "BURI" && tag !== "CREM" && tag !== "PROB") || isDenied(line) || line.isPointer)
      return false;
    const date = line.first("DATE");
    const value = date && this.tree.dateReader.meaningOf(date);
    const days = value && intervalOf(value, 0);
    if (days) return days.earliest <= this.tree.today;
    const words = `${payload} ${date?.payload ?? ""} ${date?.text("PHRASE") ?? ""}`;
    if (/\b(living|alive|private)\b/i.test(words)) return false;
    // People buy their graves in advance, so a place alone shows only a death.
    if (tag !== "DEAT") return payload === "Y" || /\d{3}/.test(words.slice(payload.length));
    if (DOUBT.test(payload)) return false;
    return (
      isAffirmed(line) ||
      line.children.some(
        (child) =>
          (child.tag === "SOUR" || (/^(DATE|PLAC|CAUS|AGE)$/.test(child.tag) && !child.isPointer)) &&
          (!child.isBlank || child.children.length > 0),
      )
    );
  }

  /** For when all records are in. */
  status({ position: person }: Person): Status {
    const { dates, index, today } = this.tree;
    this.bounds ??= new BirthRanges(this.tree, LIKELY);
    const { bornBy, bornFrom } = this.bounds;
    const said = this.said[person];
    if (said === Said.dead || (said === Said.bareDeath && !this.placeholders.isPlaceholder("INDI", "DEAT")))
      return { kind: "dead", source: 0 };
    const loose = this.looseBirths.get(person);
    const latest = loose ?? bornBy.day(person);
    const source = loose === undefined ? bornBy.source(person) || bornFrom.source(person) : 0;
    const isOwn = loose !== undefined || (source !== 0 && dates.owner(source) === person);
    if (said === Said.living && !(isOwn && latest < today - POSSIBLE.life * YEAR))
      return { kind: "flagged", reason: "the file marks them as living" };
    if (latest <= this.limit) return { kind: "dead", source };
    if (loose !== undefined) return { kind: "own-dates", reason: `born ${yearOf(loose)}` };
    if (source === 0) return { kind: "unknown", reason: "nothing shows when they lived" };
    const date = `${tagName(dates.tag(source))} ${dates.written(source)}`;
    if (isOwn) return { kind: "own-dates", reason: date };
    return { kind: "relatives", reason: `to judge by ${index.name(dates.owner(source))}, ${date}` };
  }
}
