import { closest } from "../values/suggest.js";
import { loadSpec } from "./compile.js";
import type { Slot, Spec, StructureType } from "./spec.js";
import { VERSIONS } from "./versions.js";

// Tag paths as a config writes them: the end of a finding's path, such as BIRT.DATE.

const slotsUnder = (types: StructureType[]): Slot[] => types.flatMap(({ slots }) => [...slots.values()]);
const typesIn = (slots: Slot[]): StructureType[] => [
  ...new Set(slots.flatMap((slot) => [slot.type, slot.pointerType])),
];
/** A path may begin anywhere. The dataset comes first, so that SOUR alone is a record. */
const everyType = ({ root, types }: Spec): StructureType[] => [root, ...types.values()];

/** The place that a version has at a path. */
export function slotAt(spec: Spec, path: string): Slot | undefined {
  let [parents, slots] = [everyType(spec), [] as Slot[]];
  for (const tag of path.split(".")) {
    slots = slotsUnder(parents).filter((slot) => slot.tag === tag);
    parents = typesIn(slots);
  }
  return slots[0];
}

/** The path itself if some version has it, and else the nearest that one has. Under an extension any tag may stand. */
export function nearestPath(path: string): string {
  const tags = path
    .toUpperCase()
    .split(/[^\w]+/)
    .filter(Boolean);
  let parents = [...new Set(VERSIONS)].flatMap((version) => everyType(loadSpec(version)));
  const found: string[] = [];
  for (const [at, tag] of tags.entries()) {
    if (tag.startsWith("_")) return [...found, ...tags.slice(at)].join(".");
    const slots = slotsUnder(parents);
    if (slots.length === 0) break;
    const known = [...new Set(slots.map((slot) => slot.tag))];
    // People write BIRTH for BIRT, and MARRIAGE for MARR.
    const own = [tag, tag.slice(0, 4)].find((each) => known.includes(each)) ?? closest(tag, known);
    found.push(own);
    parents = typesIn(slots.filter((slot) => slot.tag === own));
  }
  return found.join(".") || "INDI";
}
