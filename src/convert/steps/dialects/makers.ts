import { wordsOfValue } from "../../../dialects/formats.js";
import { isWorthReading, needsNoValue, standsThere } from "../../../dialects/lookup.js";
import { roleLineOf } from "../../../dialects/meanings.js";
import type { Equivalent, ProgramTag } from "../../../dialects/program-tag.js";
import { writesMarriedSurnameOnly } from "../../../dialects/programs.js";
import type { StructureType } from "../../../grammar/spec.js";
import { typeOf, VOID } from "../../../grammar/spec.js";
import { Flag, Structure } from "../../../syntax/structure.js";
import { type DateValue, isExact } from "../../../values/dates/date-value.js";
import { formatDate } from "../../../values/dates/format-date.js";
import { respellTime } from "../../../values/dates/time.js";
import { readTypedDate } from "../../../values/dates/typed/index.js";
import { parseUsualDate } from "../../../values/dates/usual-date.js";
import { marriedName } from "../../../values/married-name.js";
import { tidy } from "../../../values/text.js";
import type { Conversion } from "../../conversion.js";
import { addNote } from "../../notes.js";
import {
  hasDateOrPlace,
  holdsText,
  isLeaf,
  liveChildren,
  MOST_SIBLINGS,
  pointAt,
  replaceBy,
} from "../../structures.js";
import { moveToName } from "../other-names.js";

/** What a maker gives when the equivalent cannot stand where the line does. */
export const NO_PLACE_HERE = Symbol("no place here");

export type Maker<Becomes extends Equivalent["kind"]> = (
  line: Structure,
  equivalent: Equivalent & { kind: Becomes; row: ProgramTag },
  conversion: Conversion,
  parent: StructureType,
) => typeof NO_PLACE_HERE | undefined;

/** A date, a time, and perhaps a zone, as in "30 MAY 2013 21:49:57 GMT+2". */
const STAMP = /^(.{6,20}?)(?:[ T](\d\d?:\d\d(?::\d\d)?)(?: ?(?:GMT|UTC|Z) ?([+-][\d.:]{1,5})?()| ?[+-][\d:]{2,5})?)?$/;

function exactDateOf(text: string): DateValue | undefined {
  const usual = parseUsualDate(text);
  const reading = usual ? undefined : readTypedDate(text);
  const value = reading?.fidelity === "part" ? undefined : (usual ?? reading?.value);
  return value && isExact(value) ? value : undefined;
}

const toEvent: Maker<"event" | "fact"> = (line, { kind, row }, { log, plan }, parent) => {
  const isBare = line.isBlank && isLeaf(line);
  if (line.isPointer || /^no?$/i.test(line.payload) || (isBare && kind === "fact")) return;
  if (!parent.slots.get("EVEN")?.type.isEvent) return NO_PLACE_HERE;
  if (isBare && plan.placeholders.isPlaceholder(parent.tag, line.tag)) {
    log.note("blank-form", line);
    line.remove();
    return;
  }
  log.note("vendor-tag", line);
  if (line.payload === "Y") line.payload = "";
  line.rename(kind === "fact" && !line.isBlank && !line.first("DATE") ? "FACT" : "EVEN");
  const own = line.first("TYPE");
  if (own && !own.isPointer) own.payload = own.isBlank ? row.means : `${row.means}: ${own.payload}`;
  else line.add("TYPE", row.means);
  return;
};

export const MAKERS: { [Becomes in Equivalent["kind"]]: Maker<Becomes> } = {
  event: toEvent,
  fact: toEvent,
  line(line, { tag, type, row }, { log, spec }, parent) {
    if (line.isPointer || (line.isBlank && !hasDateOrPlace(line))) return;
    // These have a place nearby, to which a later step takes them.
    const isNearHome =
      (tag === "CAUS" && parent.tag === "INDI") ||
      (tag === "TIME" && parent.isEvent) ||
      (parent.tag === "ADDR" && line.parent?.parent && typeOf(spec, line.parent.parent)?.slots.has(tag));
    const slot = parent.slots.get(tag);
    // Where the target lacks these, the steps down have a line for them.
    const isShownLater = (tag === "FACT" || tag === "EXID") && standsThere(row, line);
    if (!(slot || isNearHome || isShownLater) || (slot?.max === 1 && line.parent?.first(tag))) return NO_PLACE_HERE;
    // What stands under a program's number would have no place under the standard's.
    if (
      !isWorthReading(row) &&
      !liveChildren(line).every((child) => child.isExtension || (!type && slot?.type.slots.has(child.tag)))
    )
      return;
    log.note("vendor-tag", line);
    line.rename(tag);
    if (type) line.add("TYPE", type);
    return;
  },
  associate(line, { row }, conversion, parent) {
    const named = line.isBlank ? line.first("NAME") : undefined;
    if (line.isBlank && (!named || named.isBlank)) return;
    if (line.isPointer && line.payload !== VOID && conversion.tagAt(line) !== "INDI") return;
    if (!parent.isEvent && parent.tag !== "INDI" && parent.tag !== "FAM") return NO_PLACE_HERE;
    conversion.log.note("vendor-tag", line);
    line.rename("ASSO");
    const own = roleLineOf(line);
    if (own && !own.isBlank) own.rename("ROLE");
    else line.add("ROLE", row.means);
    if (line.isPointer) return;
    line.add("PHRASE", (named ?? line).payload);
    if (named) replaceBy(named, line);
    // Someone who is named may be pointed to as well.
    const link = line.children.find((child) => child.isPointer && isLeaf(child) && conversion.tagAt(child) === "INDI");
    link?.remove();
    if (link) Object.assign(line, { payload: link.payload, isPointer: true, flags: link.flags & Flag.converted });
    else pointAt(line, VOID);
    return;
  },
  name(line, { type, row }, conversion) {
    const birthName = line.parent?.tag === "NAME" ? line.parent : line.parent?.first("NAME");
    const isSurname = writesMarriedSurnameOnly(conversion.source.program) || !!line.parent?.first("SURN");
    const text = type === "MARRIED" ? marriedName(line.payload, birthName?.payload ?? "", isSurname) : line.payload;
    if (text === undefined) return;
    const name = moveToName(line, type ?? row.means, conversion);
    if (!name) return NO_PLACE_HERE;
    name.payload = text;
    return;
  },
  "non-event"(line, { row }, { log }) {
    const [event = ""] = row.denies ?? [];
    const others = line.parent?.children.slice(0, MOST_SIBLINGS) ?? [];
    // Beside a dated marriage, the tag must mean something else.
    const isSaid = others.some(
      (other) => (other.tag === "NO" && other.payload === event) || (other.tag === event && hasDateOrPlace(other)),
    );
    if (isSaid || line.payload.trim().length > "yes".length) return;
    log.note("non-event", line);
    line.rename("NO");
    line.payload = event;
    return;
  },
  childless(line, _, { log }) {
    if (line.parent?.first("CHIL") || line.parent?.first("NCHI")) return;
    log.note("vendor-tag", line);
    line.rename("NCHI");
    line.payload = "0";
    return;
  },
  stamp(line, { tag }, { log, spec }, parent) {
    if (!line.parent || !parent.slots.has(tag) || line.parent.first(tag)) return;
    if (line.isBlank && line.first("DATE")) {
      log.note("vendor-tag", line);
      line.rename(tag);
      return;
    }
    const [, day = "", clock = "", offset = "0", isUniversal] = STAMP.exec(line.payload.trim()) ?? [];
    const value = exactDateOf(day);
    if (!value) return;
    // 7.0 has no zones but UTC, so the original stays too.
    const stamp = line.parent.append(new Structure(tag, "", line.line));
    const date = stamp.add("DATE", formatDate(value, spec.dates));
    const time = respellTime(isUniversal !== undefined && Number(offset) === 0 ? `${clock}Z` : clock, spec.times);
    if (time) date.add("TIME", time.text);
    log.note("vendor-copied", line);
    log.became(stamp);
    return;
  },
  piece(line, { tag, stays }, { log }, parent) {
    const name = line.parent;
    const text = tidy(line.payload);
    if (!name || line.isPointer || text === "") return;
    if (!parent.slots.has(tag)) return NO_PLACE_HERE;
    const own = name.all(tag).at(-1);
    const isThere = name.all(tag).some(({ payload }) => ` ${payload.replaceAll(",", " ")} `.includes(` ${text} `));
    if (isThere && stays) return;
    log.note(stays ? "vendor-copied" : "vendor-tag", line);
    log.became(name);
    if (!stays) replaceBy(line, name);
    if (isThere) return;
    if (own && (tag === "GIVN" || parent.slots.get(tag)?.max === 1)) log.note("name-pieces", own);
    if (own && tag === "GIVN") own.payload = `${own.payload} ${text}`.trim();
    else if (own && parent.slots.get(tag)?.max === 1) own.payload += `, ${text}`;
    else name.add(tag, text);
    return;
  },
  note(line, { isBare, row }, conversion, parent) {
    const words = line.isPointer ? "" : wordsOfValue(line, row);
    const isFlag = needsNoValue(row) && /^y?$/i.test(words);
    if (words === "" && !isFlag) return;
    const text = isFlag ? row.means : isBare ? words : `${row.means}: ${words}`;
    // What is said of a file is said of its record, if that has no other.
    const media =
      line.parent?.tag === "FILE" && line.parent.parent?.all("FILE").length === 1 ? line.parent.parent : undefined;
    // A value in another format holds more than its words, and stays beside them.
    const isCopied = row.format !== undefined;
    if (isCopied && holdsText(media ?? line.record, words)) return;
    const note = parent.slots.has("NOTE") && !isCopied ? line : addNote(media ?? line.parent, text, conversion);
    if (!note) return;
    conversion.log.note(isCopied ? "vendor-copied" : "vendor-tag", line);
    conversion.log.became(note);
    if (note === line) Object.assign(line, { payload: text }).rename("NOTE");
    else if (!isCopied) replaceBy(line, note);
    return;
  },
};
