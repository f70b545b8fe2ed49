import type { Structure } from "../syntax/structure.js";
import { type Interval, NEVER } from "../values/interval.js";

/** An event of the record being read, with the days on which it may have happened. */
export interface DatedEvent extends Interval {
  structure: Structure;
  date: Structure;
  /** Whether it is the one of its tag that is marked primary, or else the first. */
  isPreferred: boolean;
  /** Set if it stands in for a birth or death that has no date, and says only that it happened by then. */
  isBound: boolean;
}

/** Events that happen once, so that a second line is another opinion; and events that may happen often. */
export const ONCE: ReadonlySet<string> = new Set("CHR BAPM BARM BASM CONF FCOM CHRA NATU RETI WILL".split(" "));
export const OFTEN: ReadonlySet<string> = new Set("ADOP BLES CENS EDUC EMIG GRAD IMMI OCCU ORDN RESI".split(" "));
/** A family's events, besides the marriage, for which both partners must be alive. */
export const OF_BOTH: ReadonlySet<string> = new Set("ENGA MARB MARC MARL DIVF DIV".split(" "));

export const showsLife = ({ structure: { tag }, isPreferred }: DatedEvent): boolean =>
  OFTEN.has(tag) || (isPreferred && ONCE.has(tag));
export const showsBothLives = ({ structure: { tag }, isPreferred }: DatedEvent): boolean =>
  isPreferred && OF_BOTH.has(tag);

export function isPrimary({ children }: Structure): boolean {
  return children.some(
    (line) =>
      (/^_(PRIM|PRIMARY|PREF)$/.test(line.tag) && !/^n/i.test(line.payload)) ||
      (line.tag === "_FLGS" && line.first("__PREFERRED")),
  );
}

export const asBound = (event: DatedEvent): DatedEvent => ({ ...event, earliest: -NEVER, isBound: true });
