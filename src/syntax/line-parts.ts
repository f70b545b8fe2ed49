import { NamePattern } from "./name-pattern.js";
import type { Edit, LineFaultKind, ReaderSetup } from "./record.js";
import { abbreviate, isStandardTag } from "./tag-names.js";

/** A line taken apart. Offsets count from the line's start. */
export interface LineParts {
  level: number;
  xref: string | undefined;
  tag: string;
  tagStart: number;
  payloadStart: number;
  faults: { kind: LineFaultKind; found: string; edits: Edit[] }[];
}

/** What came before a line, which decides whether `2 brothers left` is a line or a broken note. */
export interface LineContext {
  setup: ReaderSetup;
  level: number;
  inFreeText: boolean;
  /** Whether the last line had no level and tag. */
  isAfterStrayText: boolean;
  /** Whether the header's own tag is spelled out. */
  spellsOut: boolean;
  /** Whether the record began with tags that are not in capitals. */
  hasLowerCaseTags: boolean;
  parentTag(level: number): string;
  isInExtension(level: number): boolean;
}

const PREFIX = /^([\s\ufeff]*)(\d{1,3})(?!\d)(\s*)(?:(@[^@]+@)(\s*))?([^\s@]\S*)(\s?)/;
// GEDC sets no limit on a level's zeros, and a zero-width no-break space is no delimiter there.
const ANY_PREFIX = /^([\s\ufeff]*)(0{0,99}\d{1,3})(?!\d)(\s*)(?:(@[^@]+@)(\s*))?([^\s@][\S\ufeff]*)(\s?)/;
const CAPITALS = new NamePattern(String.raw`\p{Lu}[\p{Lu}\d_#-]*`);
const LETTERS = new NamePattern(String.raw`\p{L}[\p{L}\d_#-]+`);
const MONTH = /^(JAN|FEB|MAR|APR|MAY|JUNE?|JULY?|AUG|SEPT?|OCT|NOV|DEC|MARCH|APRIL|[A-Z]+(UARY|GUST|BER))$/;

/** A tag with a letter such as ß is left alone, since its capitals would spell another word. */
function inCapitals(tag: string): string {
  const upper = tag.toUpperCase();
  return upper === tag || upper.toLowerCase() === tag.toLowerCase() ? upper : tag;
}

function isStructure(level: number, written: string, tag: string, hasXref: boolean, context: LineContext): boolean {
  const { nests } = context.setup;
  const follows = level <= context.level + 1;
  if (hasXref || !nests || /^_[\p{L}\d_#-]/u.test(written)) return true;
  if (written === tag && isStandardTag(tag)) return follows || level < 100;
  // An extension may have any legal tag under it.
  if (follows && CAPITALS.test(written) && context.isInExtension(level)) return true;
  if (!context.inFreeText) return isStandardTag(tag) ? level < 100 : follows && LETTERS.test(written);
  if (isStandardTag(tag)) {
    // "1 child died young" is prose; "1 CHILD" and "1 birt" are tags.
    const isProse = written.toUpperCase() !== tag && written !== written.toUpperCase() && !context.spellsOut;
    return follows && !isProse && (tag === "CONT" || tag === "CONC" || nests(context.parentTag(level), tag));
  }
  return follows && /^[A-Z][A-Z0-9_]{2,}$/.test(written) && !MONTH.test(written);
}

/** Reads a line that is not in the plain form. Gives undefined if it is text that lost its CONT. */
export function splitIrregularLine(text: string, context: LineContext): LineParts | undefined {
  const isExact = !context.setup.nests;
  const match = (isExact ? ANY_PREFIX : PREFIX).exec(text);
  if (!match) return undefined;
  const [prefix, indent = "", digits = "", afterLevel = "", xref, afterXref, written = "", afterTag = ""] = match;
  const level = Number(digits);
  const upper = context.setup.nests ? inCapitals(written) : written;
  const tag = (context.setup.nests && !isStandardTag(upper) && abbreviate(upper)) || upper;
  if (afterLevel === "" && !(xref || (written === tag && isStandardTag(tag)))) return undefined;
  // "1 will was found" is more of a broken note, though "1 name Ada /Quill/" is a line.
  const readsAsProse = context.isAfterStrayText || /^[a-z][a-z,']* [a-z ,'.]+$/.test(text.slice(prefix.length, 200));
  if (
    context.inFreeText &&
    readsAsProse &&
    /^[a-z]+$/i.test(written) &&
    written !== upper &&
    !context.hasLowerCaseTags &&
    !/^CON[CT]$/.test(tag)
  )
    return undefined;
  if (!isStructure(level, written, tag, xref !== undefined, context)) return undefined;

  const tagStart = prefix.length - afterTag.length - written.length;
  const faults: LineParts["faults"] = [];
  const expect = (kind: LineFaultKind, start: number, found: string, wanted: string): void => {
    if (found === wanted) return;
    const edit = { column: start + 1, endColumn: start + found.length + 1, text: wanted };
    const earlier = faults.find((fault) => fault.kind === kind);
    if (earlier) earlier.edits.push(edit);
    else faults.push({ kind, found, edits: [edit] });
  };
  expect("indentation", 0, indent, "");
  if (!isExact) expect("level-spelling", indent.length, digits, String(level));
  expect("spacing", indent.length + digits.length, afterLevel, " ");
  if (afterXref !== undefined) expect("spacing", tagStart - afterXref.length, afterXref, " ");
  expect(tag === upper ? "tag-case" : "tag-spelled-out", tagStart, written, tag);

  let payloadStart = prefix.length;
  const hasPayload = isExact ? afterTag !== "" : /\S/.test(text.slice(payloadStart));
  if (hasPayload) {
    // Where the other gaps are widened too, the gap before the payload is not part of it.
    const widened =
      !isExact &&
      afterLevel.length > 1 &&
      tag !== "CONT" &&
      tag !== "CONC" &&
      text.startsWith(afterLevel, payloadStart - 1);
    const gap = widened ? afterLevel : afterTag;
    expect("spacing", tagStart + written.length, gap, " ");
    payloadStart += gap.length - afterTag.length;
  }
  return { level, xref, tag, tagStart, payloadStart, faults };
}
