import { Ascii } from "../encoding/ascii.js";
import type { StructureType } from "../spec/spec.js";
import { Flag, type Structure } from "../syntax/structure.js";
import type { FileContext } from "./context.js";

/** What can be seen of a structure at a glance. Many rules concern only the rare shapes. */
export interface Shape {
  /** `padded` is text that begins with white space. */
  payload: "empty" | "padded" | "text" | "pointer";
  substructures: "none" | "one" | "several";
  /** Whether it has CONT or CONC lines. */
  isContinued: boolean;
  /** Whether its payload is longer than the type's size. */
  isLong: boolean;
  /** Whether it has a payload that is not in the form of its type. */
  isMalformed: boolean;
}

export const SHAPE_COUNT = 128;

/** A structure's shape as a number below SHAPE_COUNT. */
export function shapeNumber(structure: Structure, type: StructureType, file: FileContext): number {
  const { payload, isPointer, children, flags } = structure;
  let number = 4 * Math.min(children.length, 2) + (flags & (Flag.continued | Flag.concatenated) ? 16 : 0);
  if (payload === "") return number;
  if (type.size !== undefined && payload.length > type.size) number += 32;
  if (isPointer) return number + 3;
  if (type.hasForm && file.faultOf(structure, type)) number += 64;
  return number + (payload.charCodeAt(0) > Ascii.space ? 2 : 1);
}

export function shapeOf(number: number): Shape {
  return {
    payload: (["empty", "padded", "text"] as const)[number & 3] ?? "pointer",
    substructures: (["none", "one"] as const)[(number >> 2) & 3] ?? "several",
    isContinued: (number & 16) !== 0,
    isLong: (number & 32) !== 0,
    isMalformed: (number & 64) !== 0,
  };
}

export function mayBeBlank({ payload }: Shape): boolean {
  return payload === "empty" || payload === "padded";
}
