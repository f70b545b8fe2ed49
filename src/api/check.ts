import { FileContext, type Surroundings } from "../check/context.js";
import { Engine, type Result } from "../check/engine.js";
import { Quoter } from "../check/excerpts.js";
import { byPosition, type Counts, type Finding } from "../check/finding.js";
import type { Fingerprinter } from "../check/fingerprints.js";
import { oneForEachMistake } from "../check/one-mistake.js";
import type { Tally } from "../check/repeats.js";
import type { ActiveRule } from "../check/rule.js";
import type { ReadOptions } from "../grammar/dataset.js";
import type { Source } from "../io/source.js";
import { byName, inRunningOrder } from "../rules/shared/in-order.js";
import * as validity from "../rules/validity/index.js";
import { Identities } from "../tree/similar/identities.js";
import { type Opened, open } from "./open.js";

export interface FileReport {
  /** The version that the file is in, such as "5.5.1". */
  version: string;
  /** The version whose table it was checked against. */
  checkedAs: string;
  encoding: string;
  /** The program that wrote the file. */
  exporter?: string;
  people: number;
  families: number;
  /** Present when the file has no trailer, so that records may be lost: its last line. */
  cutAtLine?: number;
  /** By line. Empty if `onFindings` took them. */
  findings: Finding[];
  counts: Counts;
}

export interface CheckOptions extends ReadOptions {
  /** Findings for which this gives false are neither reported nor counted. */
  filter?: (finding: Finding) => boolean;
  /** Findings for which this gives true get an `excerpt`. */
  excerpts?: (finding: Finding) => boolean;
  /** Takes the findings in batches, in place of the report. Checking waits for a promise. */
  onFindings?: (findings: Finding[]) => void | Promise<void>;
}

/** What only the command uses. */
export interface BriefOptions extends CheckOptions {
  /** Past this many of one rule, severity and tag path, findings are only counted, and `onTallies` gets the counts. */
  mostReported?: number;
  onTallies?(tallies: Tally[]): void;
  /** Whether `filter` may refuse a finding of a rule, and so must see them all. Without this, it may. */
  isFiltered?(rule: string): boolean;
  /** Give each finding its `fingerprint`. */
  fingerprints?: boolean;
  /** A finding for which this gives true is put to `filter` only after all the others. */
  mustWait?(finding: Finding): boolean;
  /** Takes what the records are known by, before the first finding. */
  onIdentities?(identities: Identities): void;
}

// Up to this many are held back, so that they come sorted, and none comes from a file that proves unreadable.
const MOST_HELD = 20_000;

/** Only lint has `settings`. Without them no dates are kept, unless a rule asks for people. */
export function contextFor(
  { dataset, archive }: Opened,
  settings?: Pick<Surroundings, "approximateYears">,
): FileContext {
  return new FileContext(dataset, {
    archive: archive?.entries,
    approximateYears: settings?.approximateYears,
    keepsDates: settings !== undefined,
  });
}

export async function check(
  source: Source,
  rules: ActiveRule[],
  options: BriefOptions,
  settings?: Pick<Surroundings, "approximateYears">,
): Promise<FileReport> {
  const opened = await open(source, options, true);
  const { dataset, archive } = opened;
  const quoter = new Quoter(dataset);
  let fingerprinter: Fingerprinter | undefined;
  try {
    await archive?.verify();
    if (options.fingerprints || options.onIdentities) {
      const identities = await Identities.of(dataset);
      options.onIdentities?.(identities);
      if (options.fingerprints)
        fingerprinter = new (await import("../check/fingerprints.js")).Fingerprinter(dataset, identities);
    }
    const file = contextFor(opened, settings);
    const facts = {
      version: dataset.version.name,
      checkedAs: dataset.spec.version,
      encoding: dataset.encoding.codec.name,
    };
    const counts = { error: 0, warning: 0, info: 0 };
    let held: Finding[] = [];
    let mostHeld = options.onFindings ? MOST_HELD : Number.POSITIVE_INFINITY;
    const release = async (): Promise<void> => {
      held.sort(byPosition);
      if (options.excerpts) await quoter.quote(held.filter(options.excerpts));
      if (!options.onFindings) return;
      if (held.length > 0) await options.onFindings(held);
      [held, mostHeld] = [[], 0];
    };
    const isFiltered = options.isFiltered ?? (() => options.filter !== undefined);
    const engine = new Engine(file, rules, (rule) => (isFiltered(rule) ? undefined : options.mostReported));
    const conflicts: Result[] = [];
    let yearsHeld = 0;
    const keep = (finding: Finding): void => {
      counts[finding.severity]++;
      held.push(finding);
    };
    const waiting: Result[] = [];
    const sift = (result: Result): void => {
      if (options.filter && !options.filter(result.finding)) return;
      if (result.dates || result.share || (result.onYear && yearsHeld++ < MOST_HELD)) conflicts.push(result);
      else keep(result.finding);
    };
    for await (const results of engine.run()) {
      await fingerprinter?.add(results);
      for (const result of results) {
        if (options.mustWait?.(result.finding)) waiting.push(result);
        else sift(result);
      }
      if (held.length > mostHeld) await release();
    }
    waiting.forEach(sift);
    // After the filter, so that an accepted finding stays accepted.
    oneForEachMistake(conflicts).forEach(keep);
    await release();
    const { tallies } = engine;
    for (const { severity, count } of tallies) counts[severity] += count;
    options.onTallies?.(tallies);
    const { exporter, people, families } = file.tree.store.index;
    const cut = file.records.isCutShort && { cutAtLine: file.records.current.lastLine };
    return { ...facts, exporter, people, families, ...cut, findings: held, counts };
  } finally {
    await quoter.close();
    await fingerprinter?.close();
  }
}

/** Checks that a file conforms to its GEDCOM version. */
export function validate(source: Source, options: CheckOptions = {}): Promise<FileReport> {
  return check(
    source,
    inRunningOrder(byName(validity)).map((rule) => ({ rule })),
    options,
  );
}
