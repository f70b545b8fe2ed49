import { denies } from "../grammar/events.js";
import type { Structure } from "../syntax/structure.js";
import { listsFlag } from "./flags.js";

const isYes = (text: string): boolean => text === "" || /^y/i.test(text);

const isNo = (text: string): boolean => /^n/i.test(text);

const isUnwed = (text: string): boolean =>
  denies("MARR", text) || /^(partners?|friends?|single|cohabit\w*|marrnotreg)$/i.test(text);

/** By event, the lines with which programs say that it did not happen. */
const DENIALS: Record<string, Record<string, (text: string) => boolean>> = {
  MARR: { _STAT: isUnwed, _MSTAT: isUnwed, _NMR: isYes, _UMR: isYes, _MARR: isNo, _MARRIED: isNo },
  DEAT: { _LIVING: isYes, _LVG: isYes, _LVNG: isYes, _ALIVE: isYes },
};

/** Whether another line of a record denies an event. */
export function saysOtherwise({ children }: Structure, event: string): boolean {
  // Looking no further keeps a record of many bare events linear.
  return children
    .slice(0, 200)
    .some(({ tag, payload }) =>
      tag === "NO"
        ? payload === event
        : tag === event
          ? denies(event, payload)
          : DENIALS[event]?.[tag]?.(payload.trim()),
    );
}

/** Whether a person's record says that they are alive. */
export function isMarkedLiving(person: Structure): boolean {
  return saysOtherwise(person, "DEAT") || person.children.some((line) => listsFlag(line, "__LIVING"));
}

/** Whether a line of a person says no more than whether they are alive. */
export const isLivingMark = ({ tag }: Structure): boolean => DENIALS.DEAT?.[tag] !== undefined;

/** Brother's Keeper's "not living". */
export const marksDead = ({ tag }: Structure): boolean => tag === "_NLIV";
