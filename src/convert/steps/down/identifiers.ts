import { STANDARD_URI } from "../../../grammar/schema.js";
import type { Step } from "../../step.js";
import { isLeaf, liveChildren } from "../../structures.js";
import { rinType } from "../up/identifiers.js";

/** The types that an AFN and an RFN get in 7.0. That of an RFN may name the resource that gave it. */
const OLD_TYPE = /^(?:(AFN)|(RFN)(?:#([\w.-]*))?)$/;

/** An EXID that was an AFN, an RFN or a RIN of this file's program becomes that again. */
export const fromExternalIds: Step = {
  tags: "EXID",
  when: ({ spec }) => !spec.types.has("EXID"),
  apply(identifier, conversion, parent) {
    const [type, more] = liveChildren(identifier);
    if (type?.tag !== "TYPE" || more || !isLeaf(type) || !type.payload.startsWith(STANDARD_URI)) return;
    const isRin = type.payload === rinType(conversion);
    const [, afn, rfn, authority] = (!isRin && OLD_TYPE.exec(type.payload.slice(STANDARD_URI.length))) || [];
    const tag = isRin ? "RIN" : (afn ?? rfn);
    if (!tag || !parent.slots.has(tag)) return;
    conversion.log.note("tag", identifier);
    identifier.rename(tag);
    if (authority) identifier.payload = `${authority}:${identifier.payload}`;
    type.remove();
  },
};
