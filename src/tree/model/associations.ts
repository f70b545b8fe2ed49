import { readRole } from "../../dialects/associates.js";
import type { TreeStore } from "../store/tree-store.js";
import type { Association, EventDate, TreeRecord } from "./model.js";
import { isFamily, isPerson } from "./model.js";
import { dateAt, LinkView } from "./views.js";

/** Of the few dates that are kept for every record, the one of an event. */
function keptDateOf(record: TreeRecord, tag: string): EventDate | undefined {
  const dates = isPerson(record)
    ? [record.baptism, record.burial, record.birth, record.death]
    : [isFamily(record) ? record.marriage : undefined];
  return dates.find((date) => date?.tag === tag && !date.isStandIn);
}

/** One of the store's associations, the same way round whichever record holds the pointer. */
export function associationAt(store: TreeStore, row: number): Association | undefined {
  const { link, role, event, date } = store.associations.at(row);
  const { from, to, at } = new LinkView(store, link);
  const { kind, eventOfTarget } = readRole(role);
  // A family is no one's witness, so a person who points to one is its witness.
  if (to && isPerson(from) && (eventOfTarget || (isFamily(to) && !event))) {
    const itsDate = eventOfTarget ? keptDateOf(to, eventOfTarget) : undefined;
    return { owner: to, associate: from, role, kind, event: eventOfTarget, date: itsDate, at };
  }
  if (!isPerson(to)) return undefined;
  return { owner: from, associate: to, role, kind, event: event || undefined, date: dateAt(store, date), at };
}
