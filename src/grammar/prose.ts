import type { LineFault } from "../syntax/record.js";
import type { Structure } from "../syntax/structure.js";
import { isMediaType } from "../values/media-type.js";
import { respellMediaType } from "./respell.js";
import { type Spec, type StructureType, typeOf } from "./spec.js";

// Requirements that stand only in the specifications' prose, and that both the validator and the converter need.

const NONE: [Structure, "unmarked" | "repeated"][] = [];

/** The TRAN lines that name no language or media type, or the same as their parent or an earlier TRAN. */
export function translationFaults(structure: Structure, type: StructureType): [Structure, "unmarked" | "repeated"][] {
  if (!structure.first("TRAN")) return NONE;
  const formatOf = (of: Structure): string => of.text("MIME") || (type.tag === "FILE" ? of.text("FORM") : "");
  const [language, mediaType] = [structure.text("LANG"), formatOf(structure)];
  const key = (of: Structure): string => `${of.text("LANG") || language} ${formatOf(of) || mediaType}`.toLowerCase();
  const seen = new Set([key(structure)]);
  return structure.all("TRAN").flatMap((translation): typeof NONE => {
    if (!translation.text("LANG") && !formatOf(translation)) {
      // Where the table requires one of them, its lack is reported as that.
      return type.slots.get("TRAN")?.type.required.length === 0 ? [[translation, "unmarked"]] : [];
    }
    const isRepeated = seen.has(key(translation));
    seen.add(key(translation));
    return isRepeated ? [[translation, "repeated"]] : [];
  });
}

/** Video has pixels, and the types of application/ that are left out may hold anything. */
const NO_PIXELS = /^(?!image\/|video\/|x-|application\/(x-|octet-stream|ole\b|dicom))/i;

/** Whether a record is media of which no file can be an image, so that CROP cannot apply to it. */
export function hasNoPixels(record: Structure): boolean {
  const files = record.tag === "OBJE" ? record.all("FILE") : [];
  return (
    files.length > 0 &&
    files.every((file) => {
      const form = file.text("FORM");
      return NO_PIXELS.test(isMediaType(form) ? form : respellMediaType(form, file.payload).text);
    })
  );
}

/** Whether a place has as many parts as a FORM names. */
export function matchesForm(place: string, form: string): boolean {
  return place.split(",").length === form.split(",").length;
}

/** Whether a list begins or ends in a space that is not beside a comma. */
export function isPaddedList(text: string): boolean {
  if (!text.startsWith(" ") && !text.endsWith(" ")) return false;
  const trimmed = text.trim();
  return (text.startsWith(" ") && !trimmed.startsWith(",")) || (text.endsWith(" ") && !trimmed.endsWith(","));
}

/** Whether empty text above substructures is an error. A note record may always be empty. */
export function needsText(structure: Structure, { entry }: StructureType, { features }: Spec): boolean {
  return entry.needsText === true || (features.textRequired === true && structure.parent !== undefined);
}

function hasNonAscii({ tag, payload, children }: Structure): boolean {
  return /[^\0-\x7f]/.test(tag + payload) || children.some(hasNonAscii);
}

/** The header's lines that say how to read the file, and yet come after text outside ASCII. */
export function lateInHeader({ children }: Structure, { features: { beforeNonAscii } }: Spec): Structure[] {
  const first = beforeNonAscii ? children.findIndex(hasNonAscii) : -1;
  return first < 0 ? [] : children.slice(first + 1).filter(({ tag }) => beforeNonAscii?.includes(tag));
}

/** Whether a single at sign opens a pointer with text after it, where 5.x takes either one but not both. */
export function isTextAfterPointer({ structure, line, column }: LineFault, spec: Spec): boolean {
  if (!structure?.parent || line !== structure.line || column !== structure.column) return false;
  const slot = typeOf(spec, structure.parent)?.slots.get(structure.tag);
  return (
    slot?.pointerType.payload === "pointer" &&
    slot.type.payload === "text" &&
    /^@\w[^@ ]{0,99}@ /.test(structure.payload)
  );
}

/** The pointer that a blank line lacks: its own type, or the other form of its tag if only that has its substructures. */
export function meantPointerType(structure: Structure, type: StructureType, spec: Spec): StructureType | undefined {
  if (type.payload === "pointer") return type;
  if (type.payload !== "text" || structure.payload !== "" || !structure.parent) return undefined;
  const other = typeOf(spec, structure.parent)?.slots.get(structure.tag)?.pointerType;
  const isMeant =
    other?.payload === "pointer" && structure.children.some(({ tag }) => other.slots.has(tag) && !type.slots.has(tag));
  return isMeant ? other : undefined;
}

/** Whether a pointer leads to another file, and so need match nothing in this one. */
export function isExternal(pointer: string, { features, syntax }: Spec): boolean {
  return features.externalPointers === true && pointer.includes(":") && syntax.xrefId.test(pointer);
}
