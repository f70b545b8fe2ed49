import { STANDARD_URI } from "../../../grammar/schema.js";
import type { Step } from "../../step.js";
import { isLeaf, liveChildren } from "../../structures.js";
import { exporter } from "../up/identifiers.js";

/** The way back. */
export const fromExternalIds: Step = {
  tags: "EXID",
  when: ({ spec }) => !spec.types.has("EXID"),
  apply(identifier, conversion, parent) {
    const [type, more] = liveChildren(identifier);
    if (type?.tag !== "TYPE" || more || !isLeaf(type) || !type.payload.startsWith(STANDARD_URI)) return;
    const [tag = "", authority = ""] = type.payload.slice(STANDARD_URI.length).split("#");
    const isSame =
      tag === "RIN"
        ? authority === exporter(conversion)
        : tag === "RFN"
          ? /^[\w.-]*$/.test(authority)
          : authority === "";
    if (!/^(AFN|RFN|RIN)$/.test(tag) || !parent.slots.has(tag) || !isSame) return;
    conversion.log.note("tag", identifier);
    identifier.rename(tag);
    if (tag === "RFN" && authority) identifier.payload = `${authority}:${identifier.payload}`;
    type.remove();
  },
};
