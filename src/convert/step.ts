import { childType, type StructureType } from "../grammar/spec.js";
import { Flag, type Structure } from "../syntax/structure.js";
import { byTagNumber, tagOf } from "../syntax/tag-cache.js";
import type { Conversion } from "./conversion.js";
import { isStructureOf7 } from "./round-trip/in-7.js";

/** One change of shape. Payloads are left to `conform`, which respells them by the target's table. */
export interface Step {
  /** The tags that it acts on. Without them, it acts on each line that is out of place by a fault. */
  tags?: string;
  /** Whether the target's table, or the file, gives it anything to do. It is asked once. */
  when?(conversion: Conversion): boolean;
  /** `parent` is the type, in the target version, of the structure's parent. */
  apply(structure: Structure, conversion: Conversion, parent: StructureType): void;
}

/** Walks a record and applies the steps for each tag, in their order. Extensions are not entered. */
export class StepRunner {
  private readonly byTag = new Map<string, Step[]>();
  private readonly byNumber = byTagNumber<Step[]>();
  private readonly forMisfits: Step[];
  private readonly conversion: Conversion;

  constructor(steps: Step[], conversion: Conversion) {
    this.conversion = conversion;
    this.forMisfits = steps.filter((step) => step.tags === undefined);
    for (const step of steps) {
      for (const tag of step.tags?.split(" ") ?? []) this.byTag.set(tag, [...(this.byTag.get(tag) ?? []), step]);
    }
    for (const [tag, list] of this.byTag) this.byNumber[tagOf(tag).number] = list;
  }

  run(structure: Structure, parent: StructureType): void {
    const steps = structure.tagNumber > 0 ? this.byNumber[structure.tagNumber] : this.byTag.get(structure.tag);
    const { tag } = structure;
    if (steps) this.apply(steps, structure, parent);
    // Under its new tag, other steps may concern it.
    if (structure.tag !== tag && !structure.has(Flag.removed) && !structure.isExtension)
      this.apply(this.byNumber[structure.tagNumber] ?? [], structure, parent);
    let type = childType(parent, structure);
    if (!type && !structure.isExtension && this.isFault(structure)) {
      this.apply(this.forMisfits, structure, parent);
      type = childType(parent, structure);
    }
    if (!type || structure.has(Flag.removed)) return;
    // Steps may append to the list as it is walked.
    for (let at = 0; at < structure.children.length; at++) {
      const child = structure.children[at] as Structure;
      this.run(child, type);
      // A stand-in has taken its place.
      if (structure.children[at] !== child) at--;
    }
  }

  private isFault(misfit: Structure): boolean {
    const { conversion } = this;
    return (
      !misfit.has(Flag.removed) &&
      !conversion.source.spec.features.unknownIsExtension &&
      !isStructureOf7(misfit, conversion)
    );
  }

  private apply(steps: Step[], structure: Structure, parent: StructureType): void {
    const { tag } = structure;
    for (const step of steps) {
      if (structure.has(Flag.removed) || structure.tag !== tag) return;
      step.apply(structure, this.conversion, parent);
    }
  }
}
