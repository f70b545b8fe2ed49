import { namesFile } from "../../dialects/meanings.js";
import type { Spec } from "../../grammar/spec.js";
import { childType } from "../../grammar/spec.js";
import { Flag } from "../../syntax/structure.js";
import { NONE } from "../../tree/store/none.js";
import {
  filePathFault,
  isMissingFileUrl,
  localPathOf,
  mendUrl,
  missingFileUrl,
  pathOfUrl,
  schemeOf,
  urlOfPath,
} from "../../values/file-path.js";
import { formatOf, mediaTypeOf } from "../../values/media-type.js";
import { isValueOf7 } from "../round-trip/in-7.js";
import { ORIGINAL_VALUE } from "../round-trip/marks.js";
import type { Step } from "../step.js";
import { isLeaf } from "../structures.js";

const takesUrls = ({ root }: Spec): boolean =>
  root.slots.get("OBJE")?.type.slots.get("FILE")?.type.payload === "file-path";

function soundUrl(payload: string): string {
  const fault = filePathFault(payload);
  return fault && !fault.isTolerated ? mendUrl(payload.trim()) : payload;
}

/** The path on some disk that a FILE of a version names, or undefined for a file on the web. */
export const localPathIn = (payload: string, spec: Spec): string | undefined =>
  localPathOf(takesUrls(spec) ? soundUrl(payload) : urlOfPath(payload.trim()));

/** Gives each picture that is found its whole path on this computer, written as the source's version would. */
export const linkMedia: Step = {
  tags: "FILE TRAN",
  when: ({ linker }) => linker !== undefined,
  apply(file, { linker, log, plan, source, spec }, parent) {
    const isFile = file.tag === "FILE" ? parent.tag === "OBJE" : parent.tag === "FILE";
    if (!isFile || file.isPointer || file.isBlank) return;
    // A value that came back from `_G7_` lines is the target's already.
    const version = file.has(Flag.converted) ? spec : source.spec;
    const old = localPathIn(file.payload, version);
    const found = old === undefined ? undefined : linker?.link(old);
    if (!found || found.path === old) return;
    log.note(found.isCertain ? "media-linked" : "media-matched", file);
    if (!plan.isPortable && !file.first("_PATH")) file.add("_PATH", file.payload);
    file.payload = takesUrls(version) ? urlOfPath(found.path) : found.path;
  },
};

/** "a%20b.jpg" is legal both as a URL and as a path, so the file's version says which it is. */
function rewriteFile(toUrl: boolean): Step {
  return {
    tags: "FILE",
    when: ({ source, spec }) => takesUrls(spec) === toUrl && takesUrls(source.spec) !== toUrl,
    apply(file, conversion, parent) {
      if (parent.tag !== "OBJE" || !parent.slots.has("FILE") || !namesFile(file) || file.has(Flag.converted)) return;
      const { log, packer, plan } = conversion;
      const text = (toUrl ? urlOfPath : pathOfUrl)(file.payload.trim());
      if (text !== file.payload)
        log.note(isMissingFileUrl(text) && !packer && takesUrls(plan.target) ? "link-broken" : "value", file);
      if (urlOfPath(text) !== file.payload && isValueOf7(file, conversion)) file.add(ORIGINAL_VALUE, file.payload);
      file.payload = text;
    },
  };
}

export const fileUrls: Step = rewriteFile(true);
export const filePaths: Step = rewriteFile(false);

/** Puts each local file in the archive, and keeps the archive valid where one cannot be found. */
export const packMedia: Step = {
  tags: "FILE TRAN",
  when: ({ packer }) => packer !== undefined,
  apply(file, { packer, log }, parent) {
    if (
      !packer ||
      childType(parent, file)?.payload !== "file-path" ||
      file.isPointer ||
      file.isBlank ||
      file.has(Flag.converted)
    )
      return;
    const url = soundUrl(file.payload);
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
