import { namesFile } from "../../../dialects/meanings.js";
import { VOID } from "../../../grammar/spec.js";
import type { Step } from "../../step.js";
import { liveChildren, pointAt } from "../../structures.js";

/** Media described in their link become a record. */
export const inlineMedia: Step = {
  tags: "OBJE",
  apply(link, conversion, parent) {
    if (link.isPointer || parent.slots.get("OBJE")?.type.payload !== "pointer" || !link.children.some(namesFile))
      return;
    conversion.log.note("inline-record", link);
    const record = conversion.newRecord("OBJE", link.line);
    if (!link.isBlank) record.add("NOTE", link.payload);
    for (const child of liveChildren(link)) {
      if (child.tag !== "TITL" && child.tag !== "CROP") child.moveTo(record);
    }
    pointAt(link, record.xref ?? VOID);
  },
};
