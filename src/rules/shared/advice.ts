import type { Spec } from "../../grammar/spec.js";
import type { Controls } from "../../io/controls.js";
import { tagName } from "../../syntax/tag-names.js";
import { describeEvent, whose } from "../../tree/model/date-words.js";
import type { EventDate } from "../../tree/model/model.js";

export const unlessTrue = ({ acceptFinding }: Controls): string => `if it is true, ${acceptFinding}`;

/** For the explanation of a rule about parents and children. */
export const BY_BIRTH = "Adopted, foster and step children, disproven links and same-sex couples are left out.";

/** Help that says whose dates to check, and then any further advice. */
export function checkBoth(one: EventDate, other: EventDate, further?: string): string {
  const isNamesake = whose(one) === whose(other);
  const named = (date: EventDate): string => `${describeEvent(date)}${isNamesake ? ` ${date.owner.xref}` : ""}`;
  const check = one.owner.is(other.owner)
    ? `check the ${tagName(one.tag)} and ${describeEvent(other)} against their sources: one may be mistyped, or a namesake's`
    : `check ${named(one)} and ${named(other)} against their sources, and that the right people are linked`;
  return further ? `${check}; ${further}` : check;
}

/** How a version says that a child is not a parent's by birth. Only 7.0 can say it of a stepchild. */
export function markPedigree({ types }: Spec): string {
  const values = types.get("PEDI")?.set?.values;
  const mark = `mark an adopted or foster child with "PEDI ${values?.get("ADOPTED")}" or "PEDI ${values?.get("FOSTER")}" under their FAMC`;
  if (values?.has("OTHER")) return `${mark}, and a stepchild with "PEDI OTHER"`;
  return `${values ? `${mark}, and ` : ""}move a stepchild to the family of their own parents`;
}
