import { YEAR } from "./dates/interval.js";

/** How a version writes ages. */
export interface AgeGrammar {
  weeks?: boolean;
  words?: boolean;
  /** Whether each unit has a limit of digits, and only numbers take a bound. */
  fewDigits?: boolean;
  bounds: "spaced" | "either" | "none";
}

type Unit = "y" | "m" | "w" | "d";

export interface Age {
  bound: "" | "<" | ">";
  parts: Partial<Record<Unit, number>>;
  /** CHILD, INFANT or STILLBORN, if that is how it was written. */
  word?: string;
}

const UNITS: Unit[] = ["y", "m", "w", "d"];
const UNIT_DAYS: Record<Unit, number> = { y: YEAR, m: YEAR / 12, w: 7, d: 1 };
const WORDS = new Map<string, Age>([
  ["CHILD", { bound: "<", parts: { y: 8 }, word: "CHILD" }],
  ["INFANT", { bound: "<", parts: { y: 1 }, word: "INFANT" }],
  ["STILLBORN", { bound: "", parts: { y: 0 }, word: "STILLBORN" }],
]);
const UNIT_WORDS =
  /^(?:(y|yrs?|years?|jahre?n?|ans?|jaar)|(m|mos?|mths?|months?|monate?n?|mois)|(w|wks?|weeks?|wochen?)|(d|days?|tage?n?|jours?))$/;

export function isAge(text: string, { weeks, words, bounds, fewDigits }: AgeGrammar): boolean {
  const spelling = words ? text.toLowerCase() : text;
  const bound = { spaced: /^[<>] /, either: /^[<>] ?/, none: /^$/ }[bounds];
  const rest = spelling.replace(bound, "");
  if (words && WORDS.has(rest.toUpperCase())) return !fewDigits || rest === spelling;
  if (fewDigits) return /^(\d{1,3}y )?(\d\d?m (\d\d?d )?|\d{1,3}d )?$/.test(`${rest} `);
  return (
    rest !== "" && /^(\d+y )?(\d+m )?(\d+w )?(\d+d )?$/.test(`${rest} `) && (weeks === true || !rest.includes("w"))
  );
}

/** Reads an age in any version's spelling, or as typed. A bare number is years. */
export function readAge(text: string): Age | undefined {
  if (text.length > 80) return undefined;
  const word = WORDS.get(text.toUpperCase());
  if (word) return word;
  const [, sign = "", rest = ""] = /^(<|>|under|over|)\s*(.*)$/s.exec(text.toLowerCase()) ?? [];
  const bound = sign === "" ? "" : sign === "<" || sign === "under" ? "<" : ">";
  if (/^\d{1,3}$/.test(rest)) return { bound, parts: { y: Number(rest) } };
  const parts: Age["parts"] = {};
  const leftOver = rest.replace(
    /(\d{1,9})\s*([a-z]+)\.?(?:[\s,]+(?:and\s+|old$)?)?/g,
    (all, count: string, name: string) => {
      const unit = UNITS[UNIT_WORDS.exec(name)?.slice(1).findIndex(Boolean) ?? -1];
      if (!unit || unit in parts) return all;
      parts[unit] = Number(count);
      return "";
    },
  );
  return leftOver === "" && rest !== "" ? { bound, parts } : undefined;
}

/** The one bound that can be written of a range of ages, such as "41-42" or "40+". */
export function boundOfAge(text: string): Age | undefined {
  const [, least, most, unit = ""] =
    /^(\d{1,3}) ?(?:\+|(?:-|\u2013|to|or|\/) ?(\d{1,3})) ?([a-z]{0,9})$/i.exec(text) ?? [];
  const [only] = Object.keys(readAge(`1${unit}`)?.parts ?? {});
  // "1/2" is a fraction, and "3-6" may be years and months.
  if (
    least === undefined ||
    !only ||
    (most && (Number(most) <= Number(least) || (Number(most) < 13 && (!unit || text.includes("/")))))
  )
    return undefined;
  if (Number(least) > 0) return { bound: ">", parts: { [only]: Number(least) - 1 } };
  return most ? { bound: "<", parts: { [only]: Number(most) + 1 } } : undefined;
}

export function formatAge({ bound, parts }: Age, { weeks, bounds }: AgeGrammar): string {
  const counts = weeks || parts.w === undefined ? parts : { ...parts, w: undefined, d: 7 * parts.w + (parts.d ?? 0) };
  const duration = UNITS.flatMap((unit) => (counts[unit] === undefined ? [] : `${counts[unit]}${unit}`)).join(" ");
  return bound === "" ? duration : `${bound}${bounds === "spaced" ? " " : ""}${duration}`;
}

/** The fewest and the most days that an age may stand for. */
export function ageInDays({ bound, parts }: Age): [number, number] {
  const units = UNITS.filter((unit) => parts[unit] !== undefined);
  const days = units.reduce((sum, unit) => sum + (parts[unit] ?? 0) * UNIT_DAYS[unit], 0);
  if (bound === "<") return [0, days];
  return [days, bound === ">" ? Number.POSITIVE_INFINITY : days + UNIT_DAYS[units.at(-1) ?? "d"]];
}
