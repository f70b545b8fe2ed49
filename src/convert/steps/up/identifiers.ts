import { STANDARD_URI } from "../../../grammar/schema.js";
import { remembered } from "../../../values/remembered.js";
import type { Conversion } from "../../conversion.js";
import type { Step } from "../../step.js";

/** A program's name is repeated in each of its record numbers, so a very long one is cut. */
const LONGEST_NAME = 200;

const rinTypeFor = remembered((program) => {
  const name = encodeURIComponent(program.slice(0, LONGEST_NAME).replace(/\p{Surrogate}/gu, ""));
  return `${STANDARD_URI}RIN${name && `#${name}`}`;
});

/** The type of a record number names the program that gave it. */
export const rinType = ({ source }: Conversion): string => rinTypeFor(source.program);

/** AFN, RFN and RIN become EXID, with the types of the migration guide. */
export const toExternalIds: Step = {
  tags: "AFN RFN RIN",
  when: ({ spec }) => spec.types.has("EXID"),
  apply(identifier, conversion, parent) {
    if (!parent.slots.has("EXID") || identifier.isBlank || identifier.isPointer) return;
    const { tag, payload } = identifier;
    conversion.log.note("tag", identifier);
    const [, resource, number] = (tag === "RFN" && /^([A-Za-z0-9._-]+):(.+)$/.exec(payload)) || [];
    identifier.rename("EXID");
    identifier.payload = number ?? payload;
    identifier.add("TYPE", tag === "RIN" ? rinType(conversion) : STANDARD_URI + tag + (resource ? `#${resource}` : ""));
  },
};
