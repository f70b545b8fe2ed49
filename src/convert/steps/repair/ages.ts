import type { Step } from "../../step.js";
import { isLeaf } from "../../structures.js";

/** Old files put INFANT, CHILD or STILLBORN in the date of a death or a birth. */
export const ageInDate: Step = {
  tags: "BIRT CHR DEAT BURI",
  apply(event, { log }) {
    const date = event.first("DATE");
    if (!date || /\d$/.test(date.payload.slice(-1))) return;
    const [, rest = "", word] = /^(|.{1,40} )(infant|child|stillborn)$/i.exec(date.payload.trim()) ?? [];
    // Under a birth, CHILD says how the life ended, and is no age.
    if (
      !word ||
      (event.tag === "BIRT" && !/^s/i.test(word)) ||
      event.first("AGE") ||
      (rest !== "" && !/\d $/.test(rest))
    )
      return;
    log.note("relocated", date);
    log.became(event);
    event.add("AGE", word);
    date.payload = rest.trim();
    if (rest === "" && isLeaf(date)) date.remove();
    if (rest === "" && event.payload === "" && !event.first("PLAC")) event.payload = "Y";
  },
};
