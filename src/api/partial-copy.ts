import { localPathIn } from "../convert/steps/media-files.js";
import { entriesHolding } from "../gedzip/archive.js";
import { MediaFinder, placesIn } from "../gedzip/find-media.js";
import { Dataset, type ReadOptions } from "../grammar/dataset.js";
import type { Target } from "../grammar/versions.js";
import { abortable } from "../io/abort.js";
import { concat, toUtf8 } from "../io/bytes.js";
import { memorySource } from "../io/source.js";
import type { Write } from "../io/write.js";
import type { Rewrite } from "../subset/subset.js";
import { Subset } from "../subset/subset.js";
import type { Structure } from "../syntax/structure.js";
import type { ConversionResult, ConvertOptions } from "./convert.js";
import { convertOpened, targetFor } from "./convert.js";
import type { MediaAccess, Packer } from "./media.js";
import type { Opened } from "./open.js";
import type { PART_OPTIONS, ValuesOf } from "./options.js";

export interface PartialCopyOptions
  extends ReadOptions,
    Pick<ConvertOptions, "output">,
    ValuesOf<typeof PART_OPTIONS> {}

/** What a command has chosen of a file. */
export interface Part {
  subset: Subset;
  rewrite: Rewrite;
  /** Gets each record that stays once, with the texts that the copy has, and the person or family that it is. */
  onKept?: (root: Structure, subject: () => string | undefined) => void;
}

type CopyResult = Omit<ConversionResult, "changes">;
type CopyOptions = PartialCopyOptions & { to: Target };

/** A GEDZIP gets only the files that the kept records name. */
async function convertKept(
  { dataset, archive, zip }: Opened,
  { subset, rewrite, onKept }: Part,
  options: CopyOptions,
  access?: MediaAccess,
): Promise<CopyResult> {
  const paths = zip ? subset.keptFiles().flatMap((payload) => localPathIn(payload, dataset.spec) ?? []) : [];
  const part = archive && { ...archive, entries: entriesHolding(paths, archive.entries) };
  const kept = dataset.rewritten((parsed, record, pass) => {
    const rewritten = rewrite(parsed, record, pass === 0);
    if (rewritten && pass === 0) onKept?.(rewritten.root, () => subset.tree.index.subject(record));
    return rewritten;
  });
  const { changes: _, ...result } = await convertOpened(
    { dataset: kept, whole: dataset, archive: part, zip },
    { ...options, wholeFile: subset.placeholders, onChanges: false },
    access,
  );
  // What no kept record names is left out on purpose, and its name may be private.
  const finder = new MediaFinder(zip ? placesIn(zip) : []);
  const named = new Set(paths.map((path) => finder.find(path)?.file.name));
  const leftBehind = result.media.leftBehind.filter((name) => named.has(name));
  return { ...result, media: { ...result.media, leftBehind } };
}

/** Leaves out of a finished copy what `--without` left out of its original. */
async function cutAgain(copy: Uint8Array, part: Part, options: CopyOptions): Promise<CopyResult> {
  const dataset = await Dataset.open(abortable(memorySource(copy), options.signal), { inputEncoding: "utf-8" });
  const subset = new Subset(dataset, part.subset.without);
  await subset.read();
  const rewrite: Rewrite = (parsed, record) => subset.cut(parsed, record);
  await subset.keepUsed(rewrite);
  return convertKept({ dataset, archive: undefined }, { subset, rewrite, onKept: part.onKept }, options);
}

/**
 * A conversion keeps whatever does not fit in a note or an extension. So a copy without notes is a draft at first, which
 * is held in memory and cut again. The draft is valid, and so its conversion has nothing more to rescue.
 */
async function convertWithoutNotes(
  original: Opened,
  part: Part,
  options: CopyOptions,
  access?: MediaAccess,
): Promise<CopyResult> {
  const pieces: Uint8Array[] = [];
  const hold: Write = (data) => void pieces.push(toUtf8(data));
  const finishTo = (output?: Write): Promise<CopyResult> =>
    cutAgain(concat(pieces.splice(0)), part, { to: options.to, signal: options.signal, output });
  const draft = { ...part, onKept: undefined };
  const pack = access?.pack;
  if (!pack) {
    const result = await convertKept(original, draft, { ...options, output: hold }, access);
    const { bytes, extensions, portable } = await finishTo(options.output);
    return { ...result, ...(bytes && { bytes }), ...(!options.portable && { extensions, portable }) };
  }
  // An archive takes its media from the draft, and its dataset from what is left of that.
  const packLater = (...parts: Parameters<typeof pack>): Packer => {
    const packer = pack(...parts);
    const [write, finish] = [packer.write, packer.finish.bind(packer)];
    return Object.assign(packer, { write: hold, finish: () => finishTo(write).then(finish) });
  };
  return convertKept(original, draft, options, { ...access, pack: packLater });
}

/** Converts what a part leaves of each record. */
export function convertPart(
  original: Opened,
  part: Part,
  options: PartialCopyOptions,
  access?: MediaAccess,
): Promise<CopyResult> {
  const convert = part.subset.without.takesNotes ? convertWithoutNotes : convertKept;
  return convert(original, part, { ...options, to: targetFor(original, options.to, access) }, access);
}
