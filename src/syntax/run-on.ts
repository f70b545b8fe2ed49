import { Ascii } from "../encoding/ascii.js";
import { unitOf } from "../encoding/strings.js";
import type { ReaderSetup } from "./record.js";
import { isStandardTag } from "./tag-names.js";

// Where a line break was lost, the first line must end in something that plainly ends: free text never does.
const FIRST =
  /^(\d) (?:@[^@ ]+@ )?(?:([A-Z]{3,5})(?: @[^@ ]+@| Y)?|(SEX) [MFU]|(NAME) [^/]*\/[^/]*\/|(DATE) [A-Za-z\d ]*?\d{4})(?=\d [A-Z@_])/;
const SECOND = /^(\d) (@[^@ ]+@ )?(_[A-Z\d_]+|[A-Z]{3,5})(?: |$|\d )/;
const LONGEST = 1000;

/** A quick test that spares most lines the patterns. */
export function mayRunOn(tag: string, value: string): boolean {
  if (value.length < 6) return false;
  if (tag === "NAME") return unitOf(value, value.length - 1) !== Ascii.slash;
  if (tag === "DATE") return value.length > 11;
  const first = unitOf(value, 0);
  return tag === "SEX" || first === Ascii.at || (first === Ascii.capitalY && /^Y[12]/.test(value));
}

/** Where a second line begins inside a line, or 0. */
export function runOnAt(line: string, { nests }: ReaderSetup): number {
  const [first = "", level, ...tags] = (nests && line.length < LONGEST && FIRST.exec(line)) || [];
  const [, nextLevel, xref, next = ""] = SECOND.exec(line.slice(first.length)) ?? [];
  const tag = tags.find(Boolean) ?? "";
  // ADR1 is one tag, and "NOTE Y2 DATE" may be text.
  if (
    !isStandardTag(tag) ||
    /^(NOTE|TEXT|CON[CT]) Y$/.test(first.slice(2)) ||
    !(isStandardTag(next) || next.startsWith("_"))
  )
    return 0;
  if (Number(nextLevel) > Number(level) + 1 || (xref !== undefined && nextLevel !== "0")) return 0;
  return Number(nextLevel) <= Number(level) || next.startsWith("_") || nests?.(tag, next) ? first.length : 0;
}
