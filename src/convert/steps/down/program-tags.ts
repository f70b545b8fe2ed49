import { standsThere } from "../../../dialects/lookup.js";
import { PROGRAM_TAGS } from "../../../dialects/tags.js";
import { parseUsualDate } from "../../../values/dates/usual-date.js";
import type { Step } from "../../step.js";
import { isLeaf, liveChildren } from "../../structures.js";

const WRITTEN = PROGRAM_TAGS.filter(({ isWritten }) => isWritten);

/** Some lines of 7.0, such as UID, are known to programs that read 5.x by a tag with an underscore. */
export const programTags: Step = {
  tags: "UID EXID SDATE CREA",
  when: ({ spec }) => !spec.types.has("EXID"),
  apply(line, { log }) {
    const typed = line.tag === "EXID" && liveChildren(line).length === 1 ? line.first("TYPE") : undefined;
    const row = WRITTEN.find(
      ({ becomes }) =>
        becomes &&
        "tag" in becomes &&
        becomes.tag === line.tag &&
        ("type" in becomes ? becomes.type : undefined) === typed?.payload,
    );
    // Under an extension, a date would keep 7.0's form, which no program that knows the tag could read.
    const isReadable = line.tag !== "SDATE" || (isLeaf(line) && parseUsualDate(line.payload) !== undefined);
    if (!row || !isReadable || !standsThere(row, line)) return;
    log.note("tag", line);
    line.rename(row.tag);
    typed?.remove();
  },
};
