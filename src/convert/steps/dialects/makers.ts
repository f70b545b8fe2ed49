import type { Equivalent } from "../../../dialects/equivalents.js";
import { roleLineOf } from "../../../dialects/meanings.js";
import { marksPrivate } from "../../../dialects/privacy.js";
import type { StructureType } from "../../../grammar/spec.js";
import { typeOf, VOID } from "../../../grammar/spec.js";
import type { Structure } from "../../../syntax/structure.js";
import { isExact } from "../../../values/date-value.js";
import { formatDate } from "../../../values/format-date.js";
import { marriedName } from "../../../values/married-name.js";
import { respellTime } from "../../../values/time.js";
import { readTypedDate } from "../../../values/typed-date/index.js";
import type { Conversion } from "../../conversion.js";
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
      (parent.tag === "ADDR" && line.parent?.parent && typeOf(spec, line.parent.parent)?.slots.has(tag));
    const slot = parent.slots.get(tag);
    const fits = liveChildren(line).every((child) => child.isExtension || (!type && slot?.type.slots.has(child.tag)));
    if (line.isPointer || (line.isBlank && !hasDateOrPlace(line)) || !(slot || isNearHome) || (!fits && tag !== "FACT"))
      return;
    if (slot?.max === 1 && line.parent?.first(tag)) return;
    log.note("vendor-tag", line);
    line.rename(tag);
    if (type) line.add("TYPE", type);
  },
  associate(line, { role }, { log }) {
    if (line.isBlank) return;
    log.note("vendor-tag", line);
    line.rename("ASSO");
    const own = roleLineOf(line);
    if (own && !own.isBlank) own.rename("ROLE");
    else line.add("ROLE", role);
    if (line.isPointer) return;
    line.add("PHRASE", line.payload);
    pointAt(line, VOID);
  },
  name(line, { type }, conversion) {
    const birthName = line.parent?.tag === "NAME" ? line.parent : line.parent?.first("NAME");
    const text = type === "MARRIED" ? marriedName(line.payload, birthName?.payload ?? "") : line.payload;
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
  stamp(line, { tag }, { log, spec }) {
    if (!line.parent || line.parent.first(tag)) return;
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
  note(line, _, { log }, parent) {
    const holder = parent.slots.has("NOTE") ? line.parent : line.parent?.parent;
    if (!holder || line.isPointer || line.isBlank || !isLeaf(line)) return;
    log.note("vendor-tag", line);
    line.rename("NOTE");
    if (holder !== line.parent) log.became(line.moveTo(holder));
  },
  restriction(line, _, { log }, parent) {
    if (!line.parent || !parent.slots.has("RESN") || line.parent.first("RESN") || !marksPrivate(line)) return;
    log.note("vendor-copied", line);
    log.became(line.parent.add("RESN", "CONFIDENTIAL"));
  },
  portrait(line, _, conversion) {
    const { parent, payload } = line;
    if (!parent || !line.isPointer || conversion.plan.targetTags[conversion.recordFor(line, undefined)] !== "OBJE")
      return;
    if (parent.all("OBJE").some((link) => link.payload === payload)) return;
    conversion.log.note("vendor-copied", line);
    conversion.log.became(Object.assign(parent.add("OBJE", payload), { isPointer: true }));
  },
};
