import type { Rule } from "../../check/rule.js";
import { nearest } from "../../values/suggest.js";
import { pair } from "../shared/examples.js";
import { type Advice, payloadRule } from "../shared/payload-rule.js";

const adviseValue: Advice = ({ payload, tag }, { set, slots, entry }, { spec, controls }) => {
  if (!set) {
    const isDenial = /^no?$/i.test(payload.trim());
    return isDenial
      ? `to say that it did not happen, ${spec.types.has("NO") ? "write" : "convert to 7.0, which writes"} "NO ${tag}"`
      : `move the text to a NOTE under it; ${controls.convert} does so`;
  }
  if (entry.single) return "name the one event that the source was written for, or cite the source once for each";
  const values = [...set.values.values()];
  const guess = payload.length > 3 && nearest(payload.trim(), values);
  const list = values.length > 16 ? `${values.slice(0, 4).join(", ")} and the like` : values.join(", ");
  const other = set.values.has("OTHER") && slots.has("PHRASE") ? ", with your own words in a PHRASE under OTHER" : "";
  return `${guess ? `did you mean ${guess}? ` : ""}${guess ? "The" : "the"} values are ${list}${other}`;
};

export const invalidValue: Rule = payloadRule(["enum", "enum-list", "flag"], adviseValue, {
  name: "invalid-value",
  isFixable: true,
  effect: "loses",
  counted: "value{s} that {its|their} tag does not allow",
  summary: "A value is not one of those that its tag allows.",
  why: "Programs ignore a value that is not on the list. 7.0 wants capitals; 5.x takes any case. An event's own line holds Y or nothing. 5.5.1 contradicts itself twice: a Y passes on any event, as its prose asks, and another SEX is a warning.",
  example: pair((sex) => `0 @I1@ INDI\n1 SEX ${sex}`, "female", "F"),
});
