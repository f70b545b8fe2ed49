import { isBare, isCode } from "../../../dialects/bookkeeping.js";
import { isMarkedLiving, isPrivate, isRejected } from "../../../dialects/marks.js";
import type { Spec } from "../../../grammar/spec.js";
import { isFlag, typeOf } from "../../../grammar/spec.js";
import { Flag, Structure } from "../../../syntax/structure.js";
import { isStandardTag, tagName } from "../../../syntax/tag-names.js";
import { Said, saidByCause } from "../../../tree/infer/said-of-death.js";
import { NAME_PIECES } from "../../../values/name.js";
import { capitalise } from "../../../values/text.js";
import { describeLine } from "../../notes.js";
import type { Step } from "../../step.js";
import { hasDateOrPlace, isHollow, liveChildren, MOST_SIBLINGS } from "../../structures.js";

/** For a tag that stands one level too high, the sibling it belongs under. With `+`, that sibling may be made. */
const HOMES: Record<string, string> = {
  TIME: "DATE",
  MAP: "PLAC",
  LATI: "+MAP",
  LONG: "+MAP",
  TEXT: "+DATA",
  DATE: "+DATA",
  MEDI: "CALN",
  ADOP: "FAMC",
  ADDR: "+RESI",
  ...Object.fromEntries(NAME_PIECES.map((tag) => [tag, "NAME"])),
  ...Object.fromEntries("ADR1 ADR2 ADR3 CITY STAE POST CTRY".split(" ").map((tag) => [tag, "+ADDR"])),
};

/** Tags that say the same about a structure as about the one that it is part of. */
const LIFTED = new Set(["NOTE", "SNOTE", "SOUR", "OBJE", "ADDR", "PHON", "EMAIL", "FAX", "WWW", "TITL"]);

// Spares a structure with many misplaced lines a search for each.
const homes = new WeakMap<Structure, Map<string, Structure | undefined>>();

export const moveUnderSibling: Step = {
  apply(line, conversion, parentType) {
    const { parent } = line;
    const entry = Object.hasOwn(HOMES, line.tag) ? (HOMES[line.tag] ?? "") : "";
    const tag = entry.replace("+", "");
    if (!parent || isHollow(line) || !parentType.slots.get(tag)?.type.slots.has(line.tag)) return;
    const known = homes.get(parent) ?? new Map<string, Structure | undefined>();
    homes.set(parent, known);
    // Each address of a person is a residence of its own.
    if (!known.has(tag)) known.set(tag, tag === "RESI" ? undefined : parent.first(tag));
    const home = known.get(tag) ?? (entry.startsWith("+") ? parent.add(tag) : undefined);
    if (!home) return;
    if (tag !== "RESI") known.set(tag, home);
    conversion.relocate(line, home);
  },
};

export const moveToAncestor: Step = {
  apply(line, conversion) {
    const { spec } = conversion;
    if (
      !LIFTED.has(line.tag) ||
      (line.parent?.parent && isPrivate(line.parent)) ||
      (line.tag === "TITL" && line.parent?.tag !== "NAME")
    )
      return;
    const isAside = line.tag === "NOTE" || line.tag === "SNOTE" || line.tag === "SOUR";
    for (let above = line.parent?.parent; above; above = isAside ? above.parent : undefined) {
      const type = typeOf(spec, above);
      if (!type?.slots.has(line.tag) || (above.tag === "HEAD" && line.tag !== "NOTE")) continue;
      conversion.relocate(line, above);
      const note = above.children.at(-1) as Structure;
      // On a whole person or family, a note must say which of their lines it stood under.
      if (
        note.tag === "NOTE" &&
        !note.isPointer &&
        !note.isBlank &&
        !above.parent &&
        !/NOTE$/.test(line.parent?.tag ?? "")
      )
        note.payload = `${describeLine(line.parent as Structure, conversion)} – ${note.payload}`;
      return;
    }
  },
};

/** Whether a line says only that an event happened, as a bare DIV on a person does. */
function isBareEvent(line: Structure, spec: Spec): boolean {
  const type = ["INDI", "FAM"].map((tag) => spec.root.slots.get(tag)?.type.slots.get(line.tag)?.type).find(Boolean);
  return !!type && isFlag(type) && (isBare(line) || /^y$/i.test(line.payload));
}

/** A line of a person or family is an event, whatever its tag, if it has a date, a place or a source, or names an event. */
export const misfitEvents: Step = {
  apply(line, { log, spec }, parent) {
    const { tag } = line;
    const event = parent.slots.get("EVEN")?.type;
    if (!event?.isEvent || line.isPointer || line.has(Flag.synthetic) || isCode(line) || tag === "NO") return;
    if (!hasDateOrPlace(line) && !line.first("SOUR") && !isBareEvent(line, spec)) return;
    log.note("kept-as-event", line);
    const name = isStandardTag(tag) ? capitalise(tagName(tag)) : tag;
    line.rename("EVEN");
    if (/^y$/i.test(line.payload)) line.payload = "";
    line.add(line.first("TYPE") ? "NOTE" : "TYPE", name);
  },
};

/** A citation has one DATA. A second one joins the first, unless each has its own date. */
export const secondData: Step = {
  tags: "SOUR",
  apply(source, { log }) {
    const first = source.first("DATA");
    if (!first?.isBlank) return;
    let isDated = first.first("DATE") !== undefined;
    for (const other of source.all("DATA").slice(1)) {
      if (!other.isBlank || (isDated && other.first("DATE"))) continue;
      isDated ||= other.first("DATE") !== undefined;
      log.note("relocated", other);
      log.became(first);
      for (const child of liveChildren(other)) child.moveTo(first);
      other.remove();
    }
  },
};

/** A cause that stands on the person belongs to their only death. Unless it is a filler, it says that there was one. */
export const causes: Step = {
  apply(cause, conversion) {
    const person = cause.parent;
    if (cause.tag !== "CAUS" || person?.tag !== "INDI" || cause.isBlank || person.children.length > MOST_SIBLINGS)
      return;
    if (isMarkedLiving(person) || isRejected(cause)) return;
    const [death = person.append(new Structure("DEAT", "", cause.line)), other] = person.all("DEAT");
    if (other) return;
    if (death.isBlank && !hasDateOrPlace(death) && saidByCause(cause) === Said.dead) {
      conversion.log.note("bare-death", death);
      death.payload = "Y";
    }
    conversion.relocate(cause, death);
  },
};
