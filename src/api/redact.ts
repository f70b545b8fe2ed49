import type { Source } from "../io/source.js";
import type { Why } from "../redact/people.js";
import { RedactionPlan } from "../redact/plan.js";
import type { OnRemoval } from "../redact/redactor.js";
import { Redactor } from "../redact/redactor.js";
import type { Removal, RemovalKind } from "../redact/removal.js";
import { REMOVALS } from "../redact/removal.js";
import type { MaskedText, Review } from "../redact/review.js";
import { describeMasked, findMasked, hiddenEntries } from "../redact/review.js";
import type { Rewrite } from "../subset/subset.js";
import { Without } from "../subset/without.js";
import type { ConversionResult } from "./convert.js";
import type { MediaAccess } from "./media.js";
import { openToRewrite } from "./open.js";
import type { REDACT_OPTIONS, ValuesOf } from "./options.js";
import type { Part, PartialCopyOptions } from "./partial-copy.js";
import { convertPart } from "./partial-copy.js";

export interface RedactOptions extends PartialCopyOptions, ValuesOf<typeof REDACT_OPTIONS> {
  /** Takes each removal. What it gets is private. */
  onRemoval?: (removal: Removal) => void;
  /** Puts in the result who was hidden, and the texts to read. That is private too. */
  review?: boolean;
}

export interface RedactionResult extends Omit<ConversionResult, "changes"> {
  /** How many people were hidden, by the reason. */
  hidden: Record<Why, number>;
  /** How many structures and records were removed, and how often a part of a text was. */
  removed: number;
  masked: number;
  /** The same, by what was taken out. */
  removalCounts: Record<RemovalKind, number>;
  /** How many texts of the copy have a mask in them. */
  maskedTexts: number;
  /** Only if it was asked for. */
  review?: Review;
}

/** Writes a copy without the living. */
export async function redact(source: Source, options: RedactOptions, access?: MediaAccess): Promise<RedactionResult> {
  const original = await openToRewrite(source, options);
  const plan = await RedactionPlan.of(original.dataset, new Without(options.without), options);
  const redactor = new Redactor(plan);
  const counts = { hidden: 0, removed: 0, masked: 0, texts: 0 };
  const removalCounts = Object.fromEntries(
    Object.keys(REMOVALS).map((kind) => [kind, 0]),
  ) as RedactionResult["removalCounts"];
  const onRemoval: OnRemoval = (action, kind, describe) => {
    counts[action]++;
    if (kind) removalCounts[kind]++;
    options.onRemoval?.(describe());
  };
  const rewrite: Rewrite = (parsed, record, isCounted) =>
    redactor.redact(parsed, record, isCounted ? onRemoval : undefined);
  await plan.chooseRecords(rewrite);
  const texts: MaskedText[] = [];
  const onKept: Part["onKept"] = (root, subject) =>
    findMasked(root, (line) => {
      counts.texts++;
      if (options.review) texts.push(describeMasked(line, subject()));
    });
  const result = await convertPart(original, { subset: plan.subset, rewrite, onKept }, options, access);
  const hidden = { flagged: 0, "own-dates": 0, relatives: 0, unknown: 0, private: 0, named: 0 };
  for (const { why } of plan.people.hidden.values()) hidden[why]++;
  const { removed, masked, texts: maskedTexts } = counts;
  const review = options.review && { review: { hidden: hiddenEntries(plan.subset, plan.people), texts } };
  return {
    ...result,
    people: plan.subset.people().length,
    hidden,
    removed,
    masked,
    removalCounts,
    maskedTexts,
    ...review,
  };
}
