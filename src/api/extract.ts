import type { Branch } from "../extract/branch.js";
import { Extractor } from "../extract/extractor.js";
import type { Kind } from "../extract/kinds.js";
import { KINDS } from "../extract/kinds.js";
import { GedcomError } from "../io/failure.js";
import type { Source } from "../io/source.js";
import type { ConversionResult } from "./convert.js";
import type { MediaAccess } from "./media.js";
import { openToRewrite } from "./open.js";
import type { PartialCopyOptions } from "./partial-copy.js";
import { checkCopyOptions, convertPart } from "./partial-copy.js";

export interface ExtractOptions extends Branch, PartialCopyOptions {
  /** Kinds of lines and records to leave out. */
  without?: Kind[];
}

export interface ExtractionResult extends Omit<ConversionResult, "changes"> {
  /** How many the file has. */
  people: number;
  families: number;
  /** How many the copy has. */
  kept: { people: number; families: number };
}

export function checkExtractOptions(options: ExtractOptions): void {
  const { ancestors = [], descendants = [], relatives = [], generations = 0, without = [] } = options;
  checkCopyOptions(options);
  if (ancestors.length + descendants.length + relatives.length === 0)
    throw new GedcomError("say whom to keep: name a person with --ancestors, --descendants or --relatives");
  if (!Number.isInteger(generations) || generations < 0) throw new GedcomError("generations must be a whole number");
  const unknown = without.find((kind) => !Object.hasOwn(KINDS, kind));
  if (unknown !== undefined)
    throw new GedcomError(`"${unknown}" cannot be left out: choose from ${Object.keys(KINDS).join(", ")}`);
}

/** Writes a copy of one branch. */
export async function extract(
  source: Source,
  options: ExtractOptions,
  access?: MediaAccess,
): Promise<ExtractionResult> {
  checkExtractOptions(options);
  const original = await openToRewrite(source, options);
  const extractor = new Extractor(original.dataset, options.without ?? []);
  const kept = await extractor.choose(options);
  const { subset } = extractor;
  const result = await convertPart(
    original,
    subset,
    (parsed, record) => extractor.extract(parsed, record),
    options,
    access,
  );
  return { ...result, people: subset.people().length, families: subset.tree.index.families, kept };
}
