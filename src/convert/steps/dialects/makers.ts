import type { Equivalent } from "../../../dialects/equivalents.js";
import { roleLineOf } from "../../../dialects/meanings.js";
import { marksPrivate } from "../../../dialects/privacy.js";
import { writesMarriedSurnameOnly } from "../../../dialects/programs.js";
import type { StructureType } from "../../../grammar/spec.js";
import { typeOf, VOID } from "../../../grammar/spec.js";
import type { Structure } from "../../../syntax/structure.js";
import { isExact } from "../../../values/date-value.js";
import { formatDate } from "../../../values/format-date.js";
import { marriedName } from "../../../values/married-name.js";
import { tidy } from "../../../values/text.js";
import { respellTime } from "../../../values/time.js";
import { readTypedDate } from "../../../values/typed-date/index.js";
import type { Conversion } from "../../conversion.js";
import { addNote } from "../../notes.js";
import { hasDateOrPlace, isLeaf, liveChildren, pointAt } from "../../structures.js";
import { moveToName } from "../other-names.js";

export type Maker<Kind extends Equivalent["kind"]> = (
  line: Structure,
  equivalent: Equivalent & { kind: Kind },
  conversion: Conversion,
  parent: StructureType,
) => void;

/** A date, a time, and perhaps a zone, as in "30 MAY 2013 21:49:57 GMT+2". */
const STAMP = /^(.{6,20}?)(?:[ T](\d\d?:\d\d(?::\d\d)?)(?: ?(?:GMT|UTC|Z) ?([+-][\d.:]{1,5})?()| ?[+-][\d:]{2,5})?)?$/;

const toEvent: Maker<"event" | "fact"> = (line, { kind, type }, { log }) => {
  if (line.isPointer || /^no?$/i.test(line.payload) || (line.isBlank && isLeaf(line))) return;
  log.note("vendor-tag", line);
  if (line.payload === "Y") line.payload = "";
  line.rename(kind === "fact" && !line.isBlank && !line.first("DATE") ? "FACT" : "EVEN");
  const own = line.first("TYPE");
  if (own && !own.isPointer) own.payload = own.isBlank ? type : `${type}: ${own.payload}`;
  else line.add("TYPE", type);
};

export const MAKERS: { [Kind in Equivalent["kind"]]: Maker<Kind> } = {
  event: toEvent,
  fact: toEvent,
  line(line, { tag, type }, { log, spec }, parent) {
    // These have a place nearby, to which a later step takes them.
    const isNearHome =
      tag === "CAUS" ||
      tag === "TIME" ||
      (parent.tag === "ADDR" && line.parent?.parent && typeOf(spec, line.parent.parent)?.slots.has(tag));
    const slot = parent.slots.get(tag);
    // Where the target lacks these, the steps down have a line for them.
    const isShownLater = !slot && (tag === "FACT" || tag === "EXID");
    const fits = liveChildren(line).every((child) => child.isExtension || (!type && slot?.type.slots.has(child.tag)));
    if (
      line.isPointer ||
      (line.isBlank && !hasDateOrPlace(line)) ||
      !(slot || isNearHome || isShownLater) ||
      (!fits && tag !== "FACT")
    )
      return;
    if (slot?.max === 1 && line.parent?.first(tag)) return;
    log.note("vendor-tag", line);
    line.rename(tag);
    if (type) line.add("TYPE", type);
  },
  associate(line, { role }, conversion) {
    const named = line.isBlank ? line.first("NAME") : undefined;
    if (line.isBlank && (!named || named.isBlank || !isLeaf(named))) return;
    conversion.log.note("vendor-tag", line);
    line.rename("ASSO");
    const own = roleLineOf(line);
    if (own && !own.isBlank) own.rename("ROLE");
    else line.add("ROLE", role);
    if (line.isPointer) return;
    line.add("PHRASE", (named ?? line).payload);
    named?.remove();
    // Someone who is named may be pointed to as well.
    const link = line.children.find(
      (child) =>
        child.isPointer &&
        isLeaf(child) &&
        conversion.plan.targetTags[conversion.recordFor(child, undefined)] === "INDI",
    );
    link?.remove();
    if (link) Object.assign(line, { payload: link.payload, isPointer: true });
    else pointAt(line, VOID);
  },
  name(line, { type }, conversion) {
    const birthName = line.parent?.tag === "NAME" ? line.parent : line.parent?.first("NAME");
    const isSurname = writesMarriedSurnameOnly(conversion.source.program) || !!line.parent?.first("SURN");
    const text = type === "MARRIED" ? marriedName(line.payload, birthName?.payload ?? "", isSurname) : line.payload;
    const name = text === undefined ? undefined : moveToName(line, type, conversion);
    if (name && text) name.payload = text;
  },
  "non-event"(line, { event, when }, { log }) {
    const said = line.payload.trim().toUpperCase() || "Y";
    const others = line.parent?.children.slice(0, 200) ?? [];
    // Beside a dated marriage, the tag must mean something else.
    const isSaid = others.some(
      (other) => (other.tag === "NO" && other.payload === event) || (other.tag === event && hasDateOrPlace(other)),
    );
    if (said !== when || isSaid) return;
    log.note("non-event", line);
    line.rename("NO");
    line.payload = event;
  },
  stamp(line, { tag }, { log, spec }, parent) {
    if (!line.parent || !parent.slots.has(tag) || line.parent.first(tag)) return;
    if (line.isBlank && line.first("DATE")) {
      log.note("vendor-tag", line);
      line.rename(tag);
      return;
    }
    const [, day = "", clock = "", offset = "0", isUniversal] = STAMP.exec(line.payload.trim()) ?? [];
    const reading = readTypedDate(day);
    if (!reading || reading.fidelity === "part" || !isExact(reading.value)) return;
    // 7.0 has no zones but UTC, so the original stays too.
    const stamp = line.parent.add(tag);
    const date = stamp.add("DATE", formatDate(reading.value, spec.dates));
    const time = respellTime(isUniversal !== undefined && Number(offset) === 0 ? `${clock}Z` : clock, spec.times);
    if (time) date.add("TIME", time.text);
    log.note("vendor-copied", line);
    log.became(stamp);
  },
  piece(line, { tag, stays }, { log }, parent) {
    const name = line.parent;
    const text = tidy(line.payload);
    if (!name || line.isPointer || text === "" || !isLeaf(line)) return;
    const own = name.all(tag).at(-1);
    const isThere = name.all(tag).some(({ payload }) => ` ${payload.replaceAll(",", " ")} `.includes(` ${text} `));
    if (isThere && stays) return;
    log.note(stays ? "vendor-copied" : "vendor-tag", line);
    log.became(name);
    if (!stays) line.remove();
    if (isThere) return;
    if (own && tag === "GIVN") own.payload = `${own.payload} ${text}`.trim();
    else if (own && parent.slots.get(tag)?.max === 1) own.payload += `, ${text}`;
    else name.add(tag, text);
  },
  note(line, { label }, conversion, parent) {
    if (line.isPointer || line.isBlank || !isLeaf(line)) return;
    const text = label ? `${label}: ${line.payload}` : line.payload;
    // What is said of a file is said of its record, if that has no other.
    const media =
      line.parent?.tag === "FILE" && line.parent.parent?.all("FILE").length === 1 ? line.parent.parent : undefined;
    const note = parent.slots.has("NOTE") ? line : addNote(media ?? line.parent, text, conversion);
    if (!note) return;
    conversion.log.note("vendor-tag", line);
    conversion.log.became(note);
    if (note === line) Object.assign(line, { payload: text }).rename("NOTE");
    else line.remove();
  },
  restriction(line, _, { log }, parent) {
    if (!line.parent || !parent.slots.has("RESN") || line.parent.first("RESN") || !marksPrivate(line)) return;
    log.note("vendor-copied", line);
    log.became(line.parent.add("RESN", "CONFIDENTIAL"));
  },
};
