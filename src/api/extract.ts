import type { Branch } from "../extract/branch.js";
import { chooseBranch } from "../extract/branch.js";
import { GedcomError } from "../io/failure.js";
import type { Source } from "../io/source.js";
import { type Rewrite, Subset } from "../subset/subset.js";
import { Without } from "../subset/without.js";
import type { ConversionResult } from "./convert.js";
import type { MediaAccess } from "./media.js";
import { openToRewrite } from "./open.js";
import type { PartialCopyOptions } from "./partial-copy.js";
import { checkCopyOptions, convertPart } from "./partial-copy.js";

export interface ExtractOptions extends Branch, PartialCopyOptions {}

export interface ExtractionResult extends Omit<ConversionResult, "changes"> {
  /** How many the file has. */
  people: number;
  families: number;
  /** How many the copy has. */
  kept: { people: number; families: number };
}

export function checkExtractOptions(options: ExtractOptions): void {
  const { ancestors = [], descendants = [], relatives = [], generations = 0 } = options;
  checkCopyOptions(options);
  if (ancestors.length + descendants.length + relatives.length === 0)
    throw new GedcomError("say whom to keep: name a person with --ancestors, --descendants or --relatives");
  if (!Number.isInteger(generations) || generations < 0) throw new GedcomError("generations must be a whole number");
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
