import type { Step } from "../../step.js";
import { isLeaf } from "../../structures.js";

/** As the migration guide advises: a death at 0y, and a birth of the type Stillborn. */
export const stillbirths: Step = {
  tags: "INDI",
  when: ({ spec }) => !spec.ages.words,
  apply(person, { log }) {
    let isStillborn = false;
    for (const event of person.children) {
      const age = event.isExtension ? undefined : event.first("AGE");
      if (!age || !/^\s*stillborn\s*$/i.test(age.payload)) continue;
      isStillborn = true;
      // In a death, `conform` makes it 0y and keeps the word as its phrase.
      if (event.tag === "DEAT" || !isLeaf(age)) continue;
      log.note("stillborn", age);
      age.rename("NOTE");
      age.payload = "Stillborn";
    }
    if (!isStillborn) return;
    for (const [tag, detail, payload] of [
      ["DEAT", "AGE", "0y"],
      ["BIRT", "TYPE", "Stillborn"],
    ] as const) {
      const event = person.first(tag) ?? person.add(tag, "Y");
      if (!event.first(detail)) log.noteAdded("stillborn", event.add(detail, payload));
    }
  },
};
