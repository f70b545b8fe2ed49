import type { Dataset } from "../../grammar/dataset.js";
import type { Structure } from "../../syntax/structure.js";
import { describePlace, StrayLinks } from "../../tree/infer/stray-links.js";
import { Tree } from "../../tree/model/tree.js";
import { FamilyView, PersonView } from "../../tree/model/views.js";
import { isFamilyLink } from "../../tree/store/links/family-links.js";
import { NONE } from "../../tree/store/none.js";
import { ownerOfLinks } from "../../tree/store/records/split-records.js";
import { TreeStore } from "../../tree/store/tree-store.js";

/** With fewer than this many links of one kind, it may be chance that none has its link back. */
const FEWEST_FOR_HABIT = 20;

/** How the note on a doubtful link begins. Converted files hold it, so it must not change. */
export const ONE_WAY = "Only this record has the link that puts";

/** Whether an earlier conversion doubted a link. What spoke against it may since have become a note too. */
export const wasDoubted = ({ children }: Structure): boolean =>
  children.some(({ tag, payload }) => tag === "NOTE" && payload.startsWith(ONE_WAY));

/** What becomes of a link that only one of two records has. */
export interface OneWayLink {
  /** Whom it puts in which family, in words. */
  place: string;
  /** Why it is not completed. */
  objection: string | undefined;
}

/** The roles whose links have, all through a file, no link back. That is its program's way, and no sign of a slip. */
function habitsOf({ index, backLinks }: TreeStore): Set<string> {
  const counts = new Map<string, number>();
  for (let link = 0; link < index.linkCount; link++) {
    const { role } = index.kind(link);
    if (isFamilyLink(index, link))
      counts.set(role, backLinks[link] === NONE ? (counts.get(role) ?? 0) + 1 : Number.NEGATIVE_INFINITY);
  }
  return new Set([...counts].flatMap(([role, count]) => (count >= FEWEST_FOR_HABIT ? role : [])));
}

/** Judging a link takes people's names and dates, and so another reading, which only a file with such links gets. */
export async function judgeOneWayLinks(dataset: Dataset): Promise<(link: number) => OneWayLink> {
  const store = new TreeStore(dataset);
  const { index } = store;
  store.keeps.lives = true;
  for await (const _ of dataset.scan((record) => store.add(record, ownerOfLinks(record.root, index))));
  index.resolve();
  const [strays, habits] = [new StrayLinks(new Tree(store)), habitsOf(store)];
  return (link) => {
    const { role } = index.kind(link);
    const isPersons = role === "FAMS" || role === "FAMC";
    const person = new PersonView(store, isPersons ? index.from(link) : index.to(link));
    const family = new FamilyView(store, isPersons ? index.to(link) : index.from(link));
    const isChild = role === "CHIL" || role === "FAMC";
    // A family's link that is not completed must go, and one mistyped date is no reason to take a child from its parents.
    const isTrusted = !isPersons && habits.has(role);
    return {
      place: describePlace(person, family, isChild),
      objection: isTrusted ? undefined : strays.whyNot(person, family, isChild),
    };
  };
}
