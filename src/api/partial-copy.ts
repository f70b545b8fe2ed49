import { DATASET_ENTRY, entriesHolding } from "../gedzip/archive.js";
import type { Dataset } from "../grammar/dataset.js";
import type { Target } from "../grammar/versions.js";
import type { Subset } from "../subset/subset.js";
import { percentDecode } from "../values/file-path.js";
import type { ConversionResult, ConvertOptions, Pack } from "./convert.js";
import { checkOptions, convertOpened, targetFor } from "./convert.js";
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
  pack?: Pack,
): Promise<Omit<ConversionResult, "changes">> {
  const { dataset, archive, plainZip } = original;
  const entries = archive
    ? entriesHolding([DATASET_ENTRY, ...subset.keptFiles().map(percentDecode)], archive.entries)
    : [];
  const opened = { dataset: dataset.rewritten(rewrite), archive: archive && { ...archive, entries }, plainZip };
  const choices = { to: targetFor(original, options.to, pack), wholeFile: subset.placeholders };
  const { changes: _, ...result } = await convertOpened(opened, { ...options, ...choices, onChanges: false }, pack);
  // What no kept record names is left out on purpose, and its name may be private.
  return plainZip ? { ...result, media: { ...result.media, leftBehind: [] } } : result;
}
