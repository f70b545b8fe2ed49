import { chooseBranch } from "../extract/branch.js";
import { errorOf } from "../io/failure.js";
import type { Source } from "../io/source.js";
import { type Rewrite, Subset } from "../subset/subset.js";
import { Without } from "../subset/without.js";
import type { ConversionResult } from "./convert.js";
import type { MediaAccess } from "./media.js";
import { openToRewrite } from "./open.js";
import type { EXTRACT_OPTIONS, ValuesOf } from "./options.js";
import type { PartialCopyOptions } from "./partial-copy.js";
import { convertPart } from "./partial-copy.js";

export interface ExtractOptions extends PartialCopyOptions, ValuesOf<typeof EXTRACT_OPTIONS> {}

export interface ExtractionResult extends Omit<ConversionResult, "changes"> {
  /** How many the file has. */
  families: number;
  /** How many the copy has. */
  kept: { people: number; families: number };
}

export function checkExtractOptions({
  ancestors = [],
  descendants = [],
  relatives = [],
}: ValuesOf<typeof EXTRACT_OPTIONS>): void {
  if (ancestors.length + descendants.length + relatives.length === 0)
    throw errorOf(
      "invalid-argument",
      ({ option }) =>
        `say whom to keep: name a person with ${option("ancestors")}, ${option("descendants")} or ${option("relatives")}`,
    );
}

/** Writes a copy of one branch. */
export async function extract(
  source: Source,
  options: ExtractOptions,
  access?: MediaAccess,
): Promise<ExtractionResult> {
  checkExtractOptions(options);
  const original = await openToRewrite(source, options);
  const subset = new Subset(original.dataset, new Without(options.without));
  await subset.read();
  const kept = chooseBranch(subset, options);
  const rewrite: Rewrite = (parsed, record) => subset.cut(parsed, record);
  await subset.keepUsed(rewrite);
  const result = await convertPart(original, { subset, rewrite }, options, access);
  return { ...result, people: subset.people().length, families: subset.tree.index.families, kept };
}
