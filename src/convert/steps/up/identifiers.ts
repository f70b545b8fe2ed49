import { STANDARD_URI } from "../../../grammar/schema.js";
import { remembered } from "../../../values/remembered.js";
import type { Conversion } from "../../conversion.js";
import type { Step } from "../../step.js";

const encoded = remembered((name) => encodeURIComponent(name.slice(0, 200).replace(/\p{Surrogate}/gu, "")));
export const exporter = ({ plan }: Conversion): string => encoded(plan.header?.root.text("SOUR") ?? "");

/** AFN, RFN and RIN become EXID, with the types of the migration guide. */
export const toExternalIds: Step = {
  tags: "AFN RFN RIN",
  when: ({ spec }) => spec.types.has("EXID"),
  apply(identifier, conversion, parent) {
    if (!parent.slots.has("EXID") || identifier.isBlank || identifier.isPointer) return;
    const { tag, payload } = identifier;
    conversion.log.note("tag", identifier);
    const [, resource, number] = (tag === "RFN" && /^([A-Za-z0-9._-]+):(.+)$/.exec(payload)) || [];
    const authority = tag === "RIN" ? exporter(conversion) : resource;
    identifier.rename("EXID");
    identifier.payload = number ?? payload;
    identifier.add("TYPE", STANDARD_URI + tag + (authority ? `#${authority}` : ""));
  },
};
