import { wordsOfValue } from "../../../dialects/formats.js";
import { rowOf } from "../../../dialects/lookup.js";
import { namesFile } from "../../../dialects/meanings.js";
import { Flag, Structure } from "../../../syntax/structure.js";
import { NONE } from "../../../tree/store/none.js";
import type { Step } from "../../step.js";
import { isHollow, isLeaf, liveChildren, retag } from "../../structures.js";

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
    const [only, second] = files;
    const kind =
      second || only?.first("FORM")?.children.length !== 0 ? undefined : (media.first("MEDI") ?? media.first("TYPE"));
    if (kind) conversion.relocate(kind, only?.first("FORM") as Structure);
    const [wanted, other] = conversion.hasPhrases || isLink ? ["MEDI", "TYPE"] : ["TYPE", "MEDI"];
    for (const each of files) retag(each.first("FORM")?.first(other), wanted, log);
    const title = !isRecordLike && !media.first("TITL") ? files[0]?.first("TITL") : undefined;
    if (!title) return;
    log.note("relocated", title);
    log.became(title.moveTo(media));
  },
};

/** A pointer that lacks its at signs, where no text may stand and a record of that kind has that identifier. */
export const barePointers: Step = {
  tags: "OBJE REPO",
  apply(link, conversion) {
    if (link.isPointer || !link.parent || !/^\w{1,22}$/.test(link.payload)) return;
    const pointer = Object.assign(new Structure(link.tag, `@${link.payload}@`), { isPointer: true });
    if (conversion.plan.index.tag(conversion.recordAt(pointer)) !== link.tag || link.record.tag === "OBJE") return;
    conversion.log.note("pointer-mended", link);
    Object.assign(link, { payload: pointer.payload, isPointer: true });
  },
};

/** A picture must name a file. Ancestry's name none, and their captions and stories can only be shown as notes. */
export const picturesWithoutFile: Step = {
  tags: "OBJE",
  when: ({ plan }) => plan.notes.size > 0,
  apply(media, conversion) {
    const { plan, log, source } = conversion;
    const record = media.parent ? conversion.recordAt(media) : conversion.origin === "" ? conversion.record : NONE;
    if (plan.index.tag(record) !== "OBJE" || !plan.targetTags[record]?.endsWith("NOTE")) return;
    log.note(media.parent ? "tag" : "picture-to-note", media);
    if (!media.parent) {
      const lines = [media, ...media.all("FILE")].flatMap(liveChildren);
      const titles = lines.filter((line) => line.tag === "TITL" && !line.isPointer && isLeaf(line));
      const heading = ["Picture with no file", ...[media, ...titles].map(({ payload }) => payload.trim())];
      const words = [heading.filter(Boolean).join(": ")];
      for (const line of lines) {
        const row = rowOf(line, source.program);
        if (row?.becomes?.kind !== "note" || line.isPointer || !isLeaf(line)) continue;
        const text = wordsOfValue(line, row);
        if (text !== "") words.push(row.becomes.isBare ? text : `${row.means}: ${text}`);
        if (!row.format) titles.push(line);
      }
      for (const line of titles) {
        log.note("relocated", line);
        log.became(media);
        line.remove();
      }
      for (const line of liveChildren(media)) {
        if (line.tag !== "FILE" && line.tag !== "FORM") continue;
        log.note(isHollow(line) ? "empty" : "bookkeeping", line);
        if (isHollow(line)) line.remove();
        else line.rename(`_${line.tag}`);
      }
      media.payload = words.join("\n");
      media.isPointer = false;
    }
    media.rename("NOTE");
  },
};
