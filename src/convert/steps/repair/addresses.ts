import { holdsContact } from "../../../dialects/meanings.js";
import type { Step } from "../../step.js";
import { isHollow, liveChildren, MOST_SIBLINGS } from "../../structures.js";

/** Before 5.4, the building stood in PLAC.SITE. It is part of an address. */
export const sites: Step = {
  tags: "SITE",
  apply(site, { log }) {
    const event = site.parent?.tag === "PLAC" ? site.parent.parent : site.parent;
    if (!event?.parent || event.children.length > MOST_SIBLINGS || event.first("ADDR") || site.parent?.first("ADDR"))
      return;
    log.note("relocated", site);
    site.rename("ADDR");
    log.became(site.moveTo(event));
  },
};

/** A person's only address and the contacts beside it are one residence. */
export const contacts: Step = {
  tags: "INDI FAM",
  apply(record, { log }) {
    const [address, other] = record.parent || !record.first("ADDR") ? [] : record.all("ADDR");
    if (!address || other || isHollow(address)) return;
    const residence = record.add("RESI");
    for (const line of liveChildren(record).filter(
      (child) => child === address || (holdsContact(child) && !child.isBlank),
    )) {
      log.note("relocated", line);
      log.became(line.moveTo(residence));
    }
  },
};
