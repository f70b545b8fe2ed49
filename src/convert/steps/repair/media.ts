import { namesFile } from "../../../dialects/meanings.js";
import { Flag } from "../../../syntax/structure.js";
import type { Step } from "../../step.js";
import { liveChildren, retag } from "../../structures.js";

/** Brings FILE, FORM and TITL, in any of their arrangements, into the one that the target has. */
export const mediaShape: Step = {
  tags: "OBJE",
  apply(media, conversion, parent) {
    if (media.isPointer || !parent.slots.has("OBJE")) return;
    const { log } = conversion;
    // Where every link is a pointer, the lines of this one will be those of a record.
    const isRecordLike = !media.parent || parent.slots.get("OBJE")?.type.payload === "pointer";
    if (media.parent && media.children.length === 0 && /\.\w{2,5}$/.test(media.payload.slice(-6))) {
      log.note("relocated", media);
      media.add("FILE", media.payload);
      media.payload = "";
    }
    const named = media.children.filter((child) => namesFile(child) && !child.has(Flag.removed));
    if (!named.some(({ tag }) => tag === "FILE")) retag(named[0], "FILE", log);
    const files = named.filter(({ tag }) => tag === "FILE");
    const isLink = media.parent !== undefined;
    const titleStays = isLink && (!isRecordLike || files.length > 1);
    let [file] = files;
    for (const line of file ? liveChildren(media) : []) {
      if (line.tag === "FILE" && namesFile(line)) file = line;
      if (!file || !(line.tag === "FORM" || (line.tag === "TITL" && !titleStays)) || file.first(line.tag)) continue;
      log.note("relocated", line);
      log.became(line.moveTo(file));
    }
    const [wanted, other] = conversion.hasPhrases || isLink ? ["MEDI", "TYPE"] : ["TYPE", "MEDI"];
    for (const each of files) retag(each.first("FORM")?.first(other), wanted, log);
    const title = !isRecordLike && !media.first("TITL") ? files[0]?.first("TITL") : undefined;
    if (!title) return;
    log.note("relocated", title);
    log.became(title.moveTo(media));
  },
};
