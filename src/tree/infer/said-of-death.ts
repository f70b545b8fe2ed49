import { isBookkeeping } from "../../dialects/bookkeeping.js";
import { isMarkedLiving, isRejected, marksDead } from "../../dialects/marks.js";
import { standardTagOf } from "../../dialects/meanings.js";
import { tagSet } from "../../dialects/tag-set.js";
import type { DateReader } from "../../grammar/date-reader.js";
import { isAffirmed, isDenied, namesOpposite } from "../../grammar/events.js";
import type { Structure } from "../../syntax/structure.js";
import { intervalOf } from "../../values/dates/interval.js";
import { clip } from "../../values/text.js";

/** A note that stands in for dates that were removed. Redacted files hold it, so it must not change. */
export const PRESUMED_DEAD = "Presumed dead, from dates of relatives that were removed.";

/** What a person's own record says of their death. Of several lines, the highest counts. */
export enum Said {
  nothing = 0,
  /** A death whose only detail is "unknown". Programs write that for the dead, and people type it for the living. */
  unknownDeath = 1,
  /** A death with nothing under it, which some programs write for everyone. */
  bareDeath = 2,
  dead = 3,
  living = 4,
}

// After a bracket, "living" is the mask of a redacted copy, and stands for someone else.
const DOUBT = /\?|(?<!\[)\b(no|not|never|unknown|living|alive|private)\b/i;
const ALIVE = /(?<!\[)\b(living|alive|private)\b/i;
/** What people and programs put in a field that has no value. */
const FILLER = /^[^\p{L}1-9]*(n\W?a|none|nil|not? (applicable|yet|dead|deceased)|x+|tbd)?[^\p{L}1-9]*$/iu;
const UNKNOWN = /^\W*(unk(nown)?|not known)\W*$/i;
const DETAILS = tagSet("DATE PLAC CAUS AGE");
const AFTER_LIFE = tagSet("DEAT BURI CREM PROB");

const textOfDetail = (detail: Structure): string => clip(`${detail.payload} ${detail.text("PHRASE")}`.trim(), 200);
const saysAlive = (text: string): boolean => ALIVE.test(text) || namesOpposite("DEAT", text);

const castsDoubt = (line: Structure): boolean =>
  !isBookkeeping(line) && (DOUBT.test(line.payload) || line.children.some(castsDoubt));

/** An event with no details, and no words that cast doubt on it. A conversion may make a note of any line, so all count alike. */
const isUndoubted = (event: Structure): boolean =>
  !castsDoubt(event) &&
  ![event, ...event.all("NOTE")].some(({ payload }) => payload !== "" && FILLER.test(clip(payload, 200))) &&
  !event.children.some(({ tag, isPointer }) => (isPointer ? /NOTE$/.test(tag) : DETAILS.has(tag)));

function saidByEvent(event: Structure, dates: DateReader, today: number): Said {
  const { tag, payload } = event;
  const date = event.first("DATE");
  const value = date && dates.meaningOf(date);
  const days = value && intervalOf(value, 0);
  if (days && value.first?.year !== 0) return days.earliest <= today ? Said.dead : Said.nothing;
  const details = event.children.filter((line) => DETAILS.has(line.tag) && !line.isPointer).map(textOfDetail);
  if ([payload, ...details].some(saysAlive)) return Said.nothing;
  // People buy their graves in advance, so a place alone shows only a death.
  if (tag !== "DEAT")
    return payload === "Y" || /[1-9]\d\d/.test(date ? textOfDetail(date) : "") ? Said.dead : Said.nothing;
  if (DOUBT.test(payload)) return Said.nothing;
  const told = details.filter((text) => !FILLER.test(text));
  const isCited = event.all("SOUR").some((source) => !source.isBlank || source.children.length > 0);
  if (isAffirmed(event) || isCited || told.some((text) => !UNKNOWN.test(text))) return Said.dead;
  if (told.length > 0) return Said.unknownDeath;
  return isUndoubted(event) ? Said.bareDeath : Said.nothing;
}

/** A cause of death that stands on the person, as some programs write it. */
export function saidByCause(cause: Structure): Said {
  const text = textOfDetail(cause);
  if (cause.isPointer || saysAlive(text) || FILLER.test(text)) return Said.nothing;
  return UNKNOWN.test(text) ? Said.unknownDeath : Said.dead;
}

const saysStillborn = (event: Structure): boolean =>
  !event.isExtension &&
  [event.text("AGE"), event.tag === "BIRT" ? event.text("DATE") : ""].some((text) => /(^|\d )stillborn$/i.test(text));

export function saidOfDeath(person: Structure, dates: DateReader, today: number): Said {
  let said = Said.nothing;
  for (const line of person.children) {
    if (marksDead(line) || (line.tag === "NOTE" && line.payload === PRESUMED_DEAD)) return Said.dead;
    if (AFTER_LIFE.has(line.tag) && !isDenied(line) && !line.isPointer && !isRejected(line))
      said = Math.max(said, saidByEvent(line, dates, today));
    else if (standardTagOf(line) === "CAUS" && !isMarkedLiving(person) && !isRejected(line))
      said = Math.max(said, saidByCause(line));
    else if (line.children.length > 0 && saysStillborn(line) && !isRejected(line)) return Said.dead;
  }
  return said !== Said.dead && isMarkedLiving(person) ? Said.living : said;
}
