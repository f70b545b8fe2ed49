import { isBookkeeping } from "../../dialects/bookkeeping.js";
import { roleName } from "../../grammar/enum-words.js";
import { VOID } from "../../grammar/spec.js";
import type { Structure } from "../../syntax/structure.js";
import { tagName } from "../../syntax/tag-names.js";
import { NONE } from "../../tree/store/none.js";
import { capitalise } from "../../values/text.js";
import type { Conversion } from "../conversion.js";
import { isShown, takeApart } from "../portable/take-apart.js";
import { nameOfRecord } from "../record-names.js";
import { isLeaf, liveChildren } from "../structures.js";
import { KEPT_FOR_7, ORIGINAL_VALUE, VOID_POINTER } from "./marks.js";

/** What only a program would read. */
const TECHNICAL =
  /(^|\.)(CROP|MIME|LANG|SCHMA|CREA|SDATE|UID|EXID|FORM$|QUAY|FILE\.TRAN|STAT\.DATE\.TIME|(FILE|TIME|FORM)\.VALUE|(HEAD|CHAN)\.DATE)(\.|$)|\._/;

/** The 7.0 tag of a line that is kept, or of one under it. */
export function tagIn7({ tag, payload }: Structure): string {
  return tag === VOID_POINTER ? payload : tag.startsWith(KEPT_FOR_7) ? tag.slice(KEPT_FOR_7.length) : tag;
}

const pathOf = (line: Structure): string => (line.parent ? `${pathOf(line.parent)}.${tagIn7(line)}` : line.tag);

/** A portable copy has no extension to keep these in, and they may tell something. */
const WORTH_SHOWING = /(^|\.)(QUAY|FILE\.TRAN|_\w+)(\.|$)/;

const isProgramsLine = ({ isExtension, tag }: Structure, { route }: Conversion): boolean =>
  route.writesPortable && isExtension && !tag.startsWith(KEPT_FOR_7);

/** In a portable copy: a program's codes, marks and private texts under a line that becomes a note, which then holds them. */
export function unshownLines(line: Structure, conversion: Conversion): Structure[] {
  return liveChildren(line).flatMap((child) => {
    if (!isProgramsLine(child, conversion)) return unshownLines(child, conversion);
    return isShown(child, conversion) ? takeApart(child, conversion).rest : child;
  });
}

export function isTechnical(line: Structure, conversion: Conversion): boolean {
  if (isProgramsLine(line, conversion)) return !isShown(line, conversion);
  const { writesPortable } = conversion.route;
  const path = pathOf(line);
  return TECHNICAL.test(path) && !(writesPortable && WORTH_SHOWING.test(path) && !isBookkeeping(line));
}

function payloadInWords(line: Structure, conversion: Conversion): string {
  if (line.tag === VOID_POINTER || line.payload === VOID) return "";
  if (!line.isPointer) return line.payload;
  const record = conversion.plan.namer.recordNamed(line.payload);
  return record === NONE ? line.payload : (nameOfRecord(record, conversion) ?? line.payload);
}

/** A line's own words, such as "Godparent: Odo Marsh". `used` gets the substructures that they take in. */
function heading(line: Structure, used: Set<Structure | undefined>, conversion: Conversion): string {
  const tag = tagIn7(line);
  const value = payloadInWords(line, conversion);
  const phraseOf = (of: Structure | undefined): string => {
    used.add(of?.first("PHRASE"));
    return of?.text("PHRASE") ?? "";
  };
  if (line.tag === "NOTE" && !line.isPointer && value !== "") return value;
  if (tag === "NO") return `No ${tagName(value)}`;
  if (line.tag === ORIGINAL_VALUE && line.parent?.payload === "") return value;
  if (tag === "PHRASE" || line.tag === ORIGINAL_VALUE)
    return `${capitalise(tagName(line.parent?.tag ?? ""))}: ${value}`;
  const phrase = phraseOf(line);
  const words =
    (value === "OTHER" ? phrase : value && phrase ? `${value} (${phrase})` : value || phrase) ||
    (line.tag === VOID_POINTER ? "not in this file" : "");
  const role = tag === "ASSO" ? line.first("ROLE") : undefined;
  used.add(role);
  const label = role
    ? phraseOf(role) || (role.payload === "OTHER" ? "Associate" : roleName(role.payload))
    : capitalise(tagName(tag));
  return words === "" ? label : `${label}: ${words}`;
}

const saysOnlyOther = (line: Structure): boolean => line.payload === "OTHER" && isLeaf(line);

/** A structure that is kept for 7.0, as lines for a person to read. */
export function inWords(line: Structure, conversion: Conversion): string {
  if (isProgramsLine(line, conversion)) return takeApart(line, conversion).lines.join("\n");
  const used = new Set<Structure | undefined>();
  const own = heading(line, used, conversion);
  const rest = liveChildren(line).filter(
    (child) => !used.has(child) && !isTechnical(child, conversion) && child.tag !== "SNOTE" && !saysOnlyOther(child),
  );
  return [own, ...rest.map((child) => inWords(child, conversion))].join("\n");
}
