import { DATASET_ENTRY } from "../gedzip/archive.js";
import type { Target } from "../grammar/versions.js";
import { GedcomError } from "../io/failure.js";
import type { Source } from "../io/source.js";
import { type Choices, RedactionPlan, type Why } from "../redact/plan.js";
import { type OnRemoval, Redactor, type Removal } from "../redact/redactor.js";
import {
  type ConversionResult,
  type ConvertOptions,
  checkOptions,
  convertOpened,
  type Pack,
  targetFor,
} from "./convert.js";
import { open } from "./open.js";

export interface RedactOptions extends Choices, Omit<ConvertOptions, "to" | "encoding" | "onChanges"> {
  /** The version to write. The default is the file's own, or 5.5.1 for an older one. */
  to?: Target;
  /** Takes each removal. What it gets is private. */
  onRemoval?: (removal: Removal) => void;
}

export interface RedactionResult extends Omit<ConversionResult, "changes"> {
  people: number;
  /** How many people were hidden, by the reason. */
  hidden: Record<Why, number>;
  /** How many structures and records were removed, and in how many a name was masked. */
  removed: number;
  masked: number;
}

/** Writes a copy without the living. With `pack`, the output is a GEDZIP. */
export async function redact(source: Source, options: RedactOptions, pack?: Pack): Promise<RedactionResult> {
  checkOptions({ ...options, to: options.to ?? "7.0" });
  if (options.years !== undefined && !(options.years >= 0)) throw new GedcomError("years must be a number, from 0 on");
  const original = await open(source, options);
  const { dataset, archive } = original;
  const to = targetFor(original, options.to, pack);
  const plan = await RedactionPlan.of(dataset, options);
  const redactor = new Redactor(plan);
  const counts = { hidden: 0, removed: 0, masked: 0 };
  const onRemoval: OnRemoval = (action, describe) => {
    counts[action]++;
    options.onRemoval?.(describe());
  };
  const files = new Set(
    [...plan.media].flatMap(([record, media]) =>
      plan.subset.dropped.has(record) ? [] : media.files.map((file) => file.normalize()),
    ),
  );
  const entries = archive?.entries.filter(({ name }) => name === DATASET_ENTRY || files.has(name.normalize())) ?? [];
  const redacted = dataset.rewritten((record, position, pass) =>
    redactor.redact(record, position, pass === 0 ? onRemoval : undefined),
  );
  const opened = { dataset: redacted, archive: archive && { ...archive, entries } };
  const { changes: _, ...result } = await convertOpened(opened, { ...options, to, onChanges: false }, pack);
  const hidden = { flagged: 0, "own-dates": 0, relatives: 0, unknown: 0, private: 0, named: 0 };
  for (const { why } of plan.hidden.values()) hidden[why]++;
  return { ...result, people: plan.tree.index.people, hidden, removed: counts.removed, masked: counts.masked };
}
