import { localPathIn } from "../convert/steps/media-files.js";
import { entriesHolding } from "../gedzip/archive.js";
import { MediaFinder, placesIn } from "../gedzip/find-media.js";
import type { Dataset } from "../grammar/dataset.js";
import type { Target } from "../grammar/versions.js";
import type { Subset } from "../subset/subset.js";
import type { ConversionResult, ConvertOptions } from "./convert.js";
import { checkOptions, convertOpened, targetFor } from "./convert.js";
import type { MediaAccess } from "./media.js";
import type { Opened } from "./open.js";

export interface PartialCopyOptions extends Omit<ConvertOptions, "to" | "encoding" | "onChanges"> {
  /** The version to write. The default is the file's own, or 5.5.1 for an older one. */
  to?: Target;
}

export function checkCopyOptions(options: PartialCopyOptions): void {
  checkOptions({ ...options, to: options.to ?? "7.0" });
}

/** Converts what `rewrite` leaves of each record. A GEDZIP gets only the files that those records name. */
export async function convertPart(
  original: Opened,
  subset: Subset,
  rewrite: Parameters<Dataset["rewritten"]>[0],
  options: PartialCopyOptions,
  access?: MediaAccess,
): Promise<Omit<ConversionResult, "changes">> {
  const { dataset, archive, zip } = original;
  const paths = zip ? subset.keptFiles().flatMap((payload) => localPathIn(payload, dataset.spec) ?? []) : [];
  const part = archive && { ...archive, entries: entriesHolding(paths, archive.entries) };
  const opened = { dataset: dataset.rewritten(rewrite), whole: dataset, archive: part, zip };
  const choices = { to: targetFor(original, options.to, access), wholeFile: subset.placeholders };
  const { changes: _, ...result } = await convertOpened(opened, { ...options, ...choices, onChanges: false }, access);
  // What no kept record names is left out on purpose, and its name may be private.
  const finder = new MediaFinder(zip ? placesIn(zip) : []);
  const named = new Set(paths.map((path) => finder.find(path)?.file.name));
  const leftBehind = result.media.leftBehind.filter((name) => named.has(name));
  return { ...result, media: { ...result.media, leftBehind } };
}
