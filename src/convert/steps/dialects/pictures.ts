import { isMarkedPreferred } from "../../../dialects/marks.js";
import { portraitLinkOf } from "../../../dialects/meanings.js";
import type { Structure } from "../../../syntax/structure.js";
import { Flag } from "../../../syntax/structure.js";
import type { Step } from "../../step.js";

/** The standard has no mark for the preferred picture: it is the first. */
export const preferredPicture: Step = {
  tags: "INDI FAM SOUR",
  apply(record, conversion) {
    const first = record.parent ? undefined : record.first("OBJE");
    if (!first) return;
    const portrait = portraitLinkOf(record)?.payload;
    const isPreferred = (link: Structure): boolean =>
      isMarkedPreferred(link) ||
      (link.isPointer
        ? link.payload === portrait || conversion.plan.preferredMedia.has(conversion.recordAt(link))
        : link.all("FILE").some(isMarkedPreferred));
    const preferred = record.all("OBJE").find(isPreferred);
    if (!preferred || preferred === first) return;
    conversion.log.note("preferred-first", preferred);
    record.children = record.children.flatMap((line) =>
      line === first ? [preferred, first] : line === preferred ? [] : line,
    );
  },
};

/** A portrait that is not among the person's pictures joins them. It runs before `preferredPicture`, which puts it first. */
export const portraits: Step = {
  tags: "INDI",
  apply(person, conversion) {
    const line = portraitLinkOf(person);
    if (!line || conversion.tagAt(line) !== "OBJE") return;
    if (person.all("OBJE").some((link) => link.payload === line.payload)) return;
    conversion.log.note("vendor-copied", line);
    conversion.log.became(
      Object.assign(person.add("OBJE", line.payload), { isPointer: true, flags: line.flags & Flag.converted }),
    );
  },
};
