import { DATASET_ENTRY } from "../gedzip/archive.js";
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
  const { dataset, archive } = original;
  const files = new Set(
    archive ? subset.keptFiles().flatMap((url) => [url.normalize(), percentDecode(url).normalize()]) : [],
  );
  const entries = archive?.entries.filter(({ name }) => name === DATASET_ENTRY || files.has(name.normalize())) ?? [];
  const opened = { dataset: dataset.rewritten(rewrite), archive: archive && { ...archive, entries } };
  const choices = { to: targetFor(original, options.to, pack), wholeFile: subset.placeholders };
  const { changes: _, ...result } = await convertOpened(opened, { ...options, ...choices, onChanges: false }, pack);
  return result;
}
