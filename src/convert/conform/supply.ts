import { UNKNOWN_TEXT } from "../../grammar/respell.js";
import { type Slot, VOID } from "../../grammar/spec.js";
import type { Structure } from "../../syntax/structure.js";
import { NONE } from "../../tree/store/none.js";
import { extensionOf, formatOf, mediaTypeOf, UNKNOWN_MEDIA_TYPE } from "../../values/media-type.js";
import { tidy } from "../../values/text.js";
import type { Conversion } from "../conversion.js";
import { checksum, HELPER, visibleText } from "../round-trip/marks.js";
import { finalPointer } from "../structures.js";

/** The payload for a file's FORM, from the file's name. */
export function mediaTypeFor(file: Structure, { spec }: Conversion): string {
  const extension = extensionOf(file.payload);
  const type = mediaTypeOf(extension);
  return spec.types.has("MIME") ? (type ?? UNKNOWN_MEDIA_TYPE) : (formatOf(type ?? "") ?? (extension || "bin"));
}

/** The lines of an address, from its parts. */
export function addressFromParts(address: Structure): string {
  const parts = (...tags: string[]): string[] =>
    tags
      .flatMap((tag) =>
        address
          .all(tag)
          .filter(({ isPointer }) => !isPointer)
          .map(({ payload }) => tidy(payload)),
      )
      .filter(Boolean);
  return [...parts("ADR1", "ADR2", "ADR3"), parts("CITY", "STAE", "POST", "CTRY").join(", ")].join("\n").trim();
}

function submitter(line: number, conversion: Conversion): string {
  const { plan } = conversion;
  return plan.submitter === NONE
    ? (unknownSubmitter(line, conversion).xref ?? VOID)
    : plan.namer.require(plan.submitter);
}

export function unknownSubmitter(line: number, conversion: Conversion): Structure {
  const record = conversion.newRecord("SUBM", line);
  record.add("NAME", "Unknown");
  if (conversion.route.keepsWayBack) record.add(HELPER, checksum(visibleText(record)));
  return record;
}

function payloadFor(parent: Structure, { tag, type }: Slot, conversion: Conversion): string | undefined {
  if (tag === "FORM") return parent.tag === "PLAC" ? undefined : mediaTypeFor(parent, conversion);
  if (tag === "LANG") return "und";
  if (tag === "ROLE") return "OTHER";
  return ["NAME", "RELA", "SOUR", "TYPE"].includes(tag) && type.payload !== "pointer" ? UNKNOWN_TEXT : undefined;
}

/** Adds a required substructure, where a value exists that claims nothing. A date, for one, cannot be made up. */
export function supply(parent: Structure, slot: Slot, conversion: Conversion): boolean {
  const { tag, type } = slot;
  const xref =
    type.payload !== "pointer"
      ? undefined
      : conversion.hasVoid
        ? VOID
        : tag === "SUBM"
          ? submitter(parent.line, conversion)
          : undefined;
  const payload = payloadFor(parent, slot, conversion);
  const added = xref ? parent.append(finalPointer(tag, xref, parent.line)) : payload && parent.add(tag, payload);
  if (added) conversion.log.noteAdded("required-added", added);
  if (added && conversion.route.keepsWayBack && parent.tag === "HEAD") conversion.helpers.push(added);
  return !!added;
}
