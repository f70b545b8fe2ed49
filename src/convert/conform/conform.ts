import { translationFaults } from "../../grammar/prose.js";
import { childType, isFlag, type Slot, type StructureType } from "../../grammar/spec.js";
import { Flag, type Structure } from "../../syntax/structure.js";
import type { Conversion } from "../conversion.js";
import type { ChangeCode } from "../log/changes.js";
import { bareEventCode } from "../log/changes.js";
import { contentKey, isHollow, isLeaf, liveChildren } from "../structures.js";
import { fitCharacters } from "./characters.js";
import { fitPayload } from "./payload.js";
import { demoteToText, fitPointer, putInWordsIfLost } from "./pointers.js";
import { conformExtension, dropXref, rescue } from "./rescue.js";
import { supply } from "./supply.js";

/** Undefined if a structure fits; else why it does not. */
type Misfit = ChangeCode | "misfit" | undefined;

/** The state of one structure's walk, reused for all at its depth. */
interface Level {
  /** By slot: how many lines fill it, and the first of them. */
  counts: Int32Array;
  firsts: Structure[];
  /** Required lines that do not fit. They stay as they are if their parent must be rescued whole. */
  waiting: [Structure, Misfit][];
}

/** The last step of every conversion: walks a record against the target's table, and rescues what does not fit. */
export class Conformer {
  private readonly conversion: Conversion;
  private readonly levels: Level[] = [];

  constructor(conversion: Conversion) {
    this.conversion = conversion;
  }

  record(root: Structure): void {
    const { spec, schema } = this.conversion;
    const type = childType(spec.root, root) ?? schema.relocated.get(root.tag);
    if (!type) conformExtension(root, this.conversion);
    else if (this.conform(root, type, 0)) rescue(root, this.conversion);
  }

  private conform(structure: Structure, type: StructureType, depth: number): Misfit {
    const { conversion } = this;
    if (conversion.schema.misuseOf(structure)) return "misfit";
    const wasBare = structure.children.length === 0;
    if (depth > 0 && structure.xref !== undefined) dropXref(structure, conversion);
    const misfit = this.conformPayload(structure, type);
    if (misfit) return misfit;
    if (structure.children.length > 0 || type.required.length > 0) {
      if (depth > 0 && type.required.length > 0 && isHollow(structure)) return "misfit";
      if (!this.conformChildren(structure, type, depth)) return "misfit";
    }
    if (structure.payload !== "" || depth === 0 || !isLeaf(structure)) return undefined;
    // An event whose lines were all empty is a form left blank, not a claim.
    if (!isFlag(type) || !wasBare) return "misfit";
    conversion.log.note(bareEventCode(structure.tag), structure);
    structure.payload = "Y";
    return undefined;
  }

  private conformPayload(structure: Structure, type: StructureType): Misfit {
    const { conversion } = this;
    if (type.payload === "pointer") return fitPointer(structure, type, conversion);
    if (structure.isPointer && !demoteToText(structure, conversion)) return "misfit";
    if (structure.payload !== "") fitCharacters(structure, conversion);
    return fitPayload(structure, type, conversion) ? undefined : "misfit";
  }

  /** Gives false if a required substructure is missing and cannot be supplied. */
  private conformChildren(structure: Structure, type: StructureType, depth: number): boolean {
    const { conversion } = this;
    this.levels[depth] ??= { counts: new Int32Array(256), firsts: [], waiting: [] };
    const level = this.levels[depth];
    for (let at = 0; at < type.slots.size; at++) level.counts[at] = 0;
    this.place(structure, type, depth, 0);
    const placed = structure.children.length;
    const waiting = level.waiting.length > 0 ? level.waiting.splice(0) : level.waiting;
    for (const slot of type.required) {
      if (level.counts[slot.index] === 0 && !supply(structure, slot, conversion)) return false;
    }
    for (const [child, misfit] of waiting) this.rescue(child, misfit);
    if (conversion.hasPhrases && type.slots.has("TRAN")) {
      for (const [translation] of translationFaults(structure, type)) rescue(translation, conversion);
    }
    if (type.tag === "SCHMA") this.dropRepeats(structure);
    if (structure.children.length > placed) this.place(structure, type, depth, placed);
    return true;
  }

  /** Rescues append notes to the list as it is walked. */
  private place(structure: Structure, type: StructureType, depth: number, from: number): void {
    const { counts, firsts, waiting } = this.levels[depth] as Level;
    for (let at = from; at < structure.children.length; at++) {
      const child = structure.children[at] as Structure;
      if (child.has(Flag.removed)) continue;
      const slot = type.numberedSlots[child.tagNumber];
      const count = slot ? (counts[slot.index] as number) : 0;
      if (!slot) this.conformUnlisted(child, depth);
      else if (count >= slot.max) this.conformSurplus(child, firsts[slot.index] as Structure, slot, depth);
      else {
        const misfit = this.conform(child, child.isPointer ? slot.pointerType : slot.type, depth + 1);
        if (misfit && slot.min > 0) waiting.push([child, misfit]);
        else if (misfit) this.rescue(child, misfit);
        else counts[slot.index] = count + 1;
        if (!misfit && count === 0 && slot.max < Number.POSITIVE_INFINITY) firsts[slot.index] = child;
      }
    }
  }

  private rescue(structure: Structure, misfit: Misfit): void {
    rescue(structure, this.conversion, misfit === "misfit" ? undefined : misfit);
  }

  /** For a tag that the table does not list here. */
  private conformUnlisted(structure: Structure, depth: number): void {
    const { conversion } = this;
    const { relocated } = conversion.schema;
    const type = relocated.size > 0 ? relocated.get(structure.tag) : undefined;
    if (type ? this.conform(structure, type, depth + 1) : !structure.isExtension) rescue(structure, conversion);
    else if (!type) conformExtension(structure, conversion);
  }

  private conformSurplus(structure: Structure, first: Structure, slot: Slot, depth: number): void {
    const { conversion } = this;
    const type = structure.isPointer ? slot.pointerType : slot.type;
    const isSame = structure.children.length === first.children.length && contentKey(structure) === contentKey(first);
    if (isSame) {
      conversion.log.note("repeat", structure);
      structure.remove();
    } else if (
      structure.tag === "NOTE" &&
      !structure.isPointer &&
      !first.isPointer &&
      !this.conform(structure, type, depth + 1)
    ) {
      conversion.log.note("relocated", structure);
      conversion.log.became(first);
      first.payload += `\n${structure.payload}`;
      for (const child of liveChildren(structure)) child.moveTo(first);
      if (!isLeaf(first)) this.conform(first, type, depth + 1);
      structure.remove();
    } else rescue(structure, conversion, putInWordsIfLost(structure, conversion));
  }

  private dropRepeats(schema: Structure): void {
    const seen = new Set<string>();
    for (const definition of schema.all("TAG")) {
      if (seen.has(definition.payload) && !isLeaf(definition)) rescue(definition, this.conversion);
      else if (seen.has(definition.payload)) {
        this.conversion.log.note("repeat", definition);
        definition.remove();
      }
      seen.add(definition.payload);
    }
  }
}
