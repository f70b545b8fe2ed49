import { childType, type StructureType, typeOf } from "../grammar/spec.js";
import { Flag, isLive, type Structure } from "../syntax/structure.js";
import { byTagNumber, tagOf } from "../syntax/tag-cache.js";
import type { Conversion } from "./conversion.js";
import { isStructureOf7 } from "./round-trip/in-7.js";

/** In place of a step's tags: each outermost extension; and each line that has no place in the target, by a fault or not. */
export const ANY_EXTENSION = "_";
export const ANY_MISFIT = "?";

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
  private readonly forFaults: Step[];
  private readonly forMisfits: Step[];
  private readonly forExtensions: Step[];
  private readonly conversion: Conversion;

  constructor(steps: Step[], conversion: Conversion) {
    this.conversion = conversion;
    this.forFaults = steps.filter(({ tags }) => tags === undefined);
    this.forMisfits = steps.filter(({ tags }) => tags === ANY_MISFIT);
    this.forExtensions = steps.filter(({ tags }) => tags === ANY_EXTENSION);
    for (const step of steps) {
      for (const tag of step.tags?.split(" ") ?? []) this.byTag.set(tag, [...(this.byTag.get(tag) ?? []), step]);
    }
    for (const [tag, list] of this.byTag) this.byNumber[tagOf(tag).number] = list;
  }

  record(root: Structure, dataset: StructureType): void {
    const { moved, spec } = this.conversion;
    this.run(root, dataset);
    // A line may have moved to where the walk had already been.
    for (let line = moved.pop(); line; line = moved.pop()) {
      const parent = line.parent && !line.has(Flag.stepped) && isLive(line) && typeOf(spec, line.parent);
      if (parent) this.run(line, parent);
    }
  }

  private run(structure: Structure, parent: StructureType): void {
    const steps = structure.tagNumber > 0 ? this.byNumber[structure.tagNumber] : this.byTag.get(structure.tag);
    const { tag } = structure;
    if (steps) this.apply(steps, structure, parent);
    if (structure.tag === tag && structure.isExtension) this.apply(this.forExtensions, structure, parent);
    // Under its new tag, other steps may concern it.
    if (structure.tag !== tag && !structure.has(Flag.removed) && !structure.isExtension)
      this.apply(this.byNumber[structure.tagNumber] ?? [], structure, parent);
    let type = childType(parent, structure);
    if (!type && !structure.isExtension) {
      this.apply(this.isFault(structure) ? this.forFaults : this.forMisfits, structure, parent);
      type = childType(parent, structure);
    }
    structure.flags |= Flag.stepped;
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
