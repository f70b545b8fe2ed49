import { childType, VOID } from "../../grammar/spec.js";
import { Flag } from "../../syntax/structure.js";
import { NONE } from "../../tree/none.js";
import {
  filePathFault,
  isMissingFileUrl,
  mendUrl,
  missingFileUrl,
  pathOfUrl,
  schemeOf,
  urlOfPath,
} from "../../values/file-path.js";
import { formatOf, mediaTypeOf } from "../../values/media-type.js";
import { namesFile } from "../plan.js";
import { ORIGINAL_VALUE } from "../seven/marks.js";
import type { Step } from "../step.js";
import { isLeaf, liveChildren, pointAt, retag } from "../trees.js";

/** A BLOB becomes a file of the archive. Without an archive, `conform` keeps it as an extension. */
export const embeddedMedia: Step = {
  tags: "OBJE",
  apply(record, conversion) {
    const { packer, plan, log } = conversion;
    const bytes = record.parent || conversion.origin !== "" ? undefined : plan.blobs.file(conversion.record);
    const blob = record.first("BLOB");
    if (!packer || !bytes || !blob) return;
    const named = record.children.find(namesFile);
    const format = record.text("FORM").toLowerCase();
    const extension = formatOf(mediaTypeOf(format) ?? "") ?? (/^\w{1,5}$/.test(format) ? format : "bin");
    const name =
      named?.payload
        .trim()
        .split(/[\\/:]/)
        .at(-1) || `${record.xref?.replace(/\W/g, "") || "object"}.${extension}`;
    log.note("media-packed", blob);
    blob.remove();
    const file = named ?? record.add("FILE");
    if (named && named.payload.trim() !== name) file.add("_PATH", named.payload);
    file.rename("FILE");
    file.payload = packer.addBytes(name, bytes);
    file.flags |= Flag.converted;
    log.became(file);
    for (const chain of record.all("OBJE")) {
      const next = chain.isPointer ? conversion.recordFor(chain, undefined) : NONE;
      if (next !== NONE && plan.blobs.file(next) === bytes && isLeaf(chain)) chain.remove();
    }
  },
};

/** Brings FILE, FORM and TITL, in any of their arrangements, into the one that the target has. */
export const mediaShape: Step = {
  tags: "OBJE",
  apply(media, conversion, parent) {
    if (media.isPointer || !parent.slots.has("OBJE")) return;
    const { log, isTo7 } = conversion;
    if (media.parent && media.children.length === 0 && /\.\w{2,5}$/.test(media.payload.slice(-6))) {
      log.note("relocated", media);
      media.add("FILE", media.payload);
      media.payload = "";
    }
    const named = media.children.filter((child) => namesFile(child) && !child.has(Flag.removed));
    if (!named.some(({ tag }) => tag === "FILE")) retag(named[0], "FILE", log);
    const files = named.filter(({ tag }) => tag === "FILE");
    const isLink = media.parent !== undefined;
    const titleStays = isLink && (!isTo7 || files.length > 1);
    let [file] = files;
    for (const line of file ? liveChildren(media) : []) {
      if (line.tag === "FILE" && namesFile(line)) file = line;
      if (!file || !(line.tag === "FORM" || (line.tag === "TITL" && !titleStays)) || file.first(line.tag)) continue;
      log.note("relocated", line);
      log.became(line.moveTo(file));
    }
    const [wanted, other] = isTo7 || isLink ? ["MEDI", "TYPE"] : ["TYPE", "MEDI"];
    for (const each of files) retag(each.first("FORM")?.first(other), wanted, log);
    const title = isLink && !isTo7 && !media.first("TITL") ? files[0]?.first("TITL") : undefined;
    if (!title) return;
    log.note("relocated", title);
    log.became(title.moveTo(media));
  },
};

/** Media described in their link become a record. */
export const inlineMedia: Step = {
  tags: "OBJE",
  apply(link, conversion, parent) {
    if (link.isPointer || !link.parent || !parent.slots.has("OBJE") || !link.children.some(namesFile)) return;
    conversion.log.note("inline-record", link);
    const record = conversion.newRecord("OBJE", link.line);
    if (!link.isBlank) record.add("NOTE", link.payload);
    for (const child of liveChildren(link)) {
      if (child.tag !== "TITL" && child.tag !== "CROP") child.moveTo(record);
    }
    pointAt(link, record.xref ?? VOID);
  },
};

function rewriteFile(rewrite: (text: string) => string): Step {
  return {
    tags: "FILE",
    apply(file, { log, isDown, packer }, parent) {
      if (parent.tag !== "OBJE" || !parent.slots.has("FILE") || !namesFile(file) || file.has(Flag.converted)) return;
      const text = rewrite(file.payload.trim());
      if (text !== file.payload) log.note(isMissingFileUrl(text) && !packer ? "link-broken" : "value", file);
      if (isDown && urlOfPath(text) !== file.payload) file.add(ORIGINAL_VALUE, file.payload);
      file.payload = text;
    },
  };
}

export const fileUrls: Step = rewriteFile(urlOfPath);
export const filePaths: Step = rewriteFile(pathOfUrl);

/** Puts each local file in the archive, and keeps the archive valid where one cannot be found. */
export const packMedia: Step = {
  tags: "FILE TRAN",
  apply(file, { packer, log }, parent) {
    if (
      !packer ||
      childType(parent, file)?.payload !== "file-path" ||
      file.isPointer ||
      file.isBlank ||
      file.has(Flag.converted)
    )
      return;
    const fault = filePathFault(file.payload);
    const url = fault && !fault.isTolerated ? mendUrl(file.payload.trim()) : file.payload;
    const packed = packer.addFile(url);
    if (packed === file.payload) return;
    log.note(
      packed === undefined ? "media-missing" : schemeOf(url) === "file" ? "media-matched" : "media-packed",
      file,
    );
    if (packed !== undefined && packed !== url && !file.first("_PATH")) file.add("_PATH", url);
    file.payload = packed ?? missingFileUrl(url);
  },
};
