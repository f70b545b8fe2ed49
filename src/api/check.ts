import { FileContext } from "../check/context.js";
import { Engine, type Result } from "../check/engine.js";
import { Quoter } from "../check/excerpts.js";
import { byPosition, type Counts, type Effect, type Finding } from "../check/finding.js";
import type { Fingerprinter } from "../check/fingerprints.js";
import { oneForEachMistake } from "../check/one-mistake.js";
import type { ActiveRule } from "../check/rule.js";
import type { Tally } from "../check/tallies.js";
import { type Unread, UnreadLines, type UnreadTally } from "../check/unread.js";
import type { Encoding } from "../encoding/detect.js";
import type { ReadOptions } from "../grammar/dataset.js";
import { unlessAborted } from "../io/abort.js";
import type { Controls } from "../io/controls.js";
import type { Source } from "../io/source.js";
import { byName, inRunningOrder } from "../rules/shared/in-order.js";
import * as validity from "../rules/validity/index.js";
import { Identities } from "../tree/similar/identities.js";
import type { Config } from "./config.js";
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
  /** What is legal, but may not arrive in another program: programs' own tags, and pictures with a local path. */
  unread: Unread[];
  counts: Counts;
}

/** A file's report, with what a summary is made from. */
export interface CheckedFile extends FileReport {
  tallies: Tally[];
  unreadTallies: UnreadTally[];
  /** Where the code page is a close call: a name from the file in each likely one. */
  encodingChoices: Encoding["choices"];
}

type ForSummary = Omit<CheckedFile, keyof FileReport>;

export function reportOf<File extends ForSummary>({
  tallies: _,
  unreadTallies: __,
  encodingChoices: ___,
  ...report
}: File): Omit<File, keyof ForSummary> {
  return report;
}

export interface CheckOptions extends ReadOptions {
  /** Findings for which this gives false are neither reported nor counted. */
  filter?: (finding: Finding) => boolean;
  /** Findings for which this gives true get an `excerpt`. */
  excerpts?: (finding: Finding) => boolean;
  /** Takes the findings in batches, in place of the report. Checking waits for a promise. */
  onFindings?: (findings: Finding[]) => void | Promise<void>;
}

/** The options of a check that the command and the offline page have, and the library does not. */
export interface RunOptions extends CheckOptions {
  /** Whether the tallies are all that is wanted. Findings past the first few of each are then only counted. */
  isTalliedOnly?: boolean;
  /** Whether `filter` may refuse a finding of a rule, and so must see them all. Without this, it may. */
  isFiltered?(rule: string): boolean;
  controls?: Controls;
  /** Give each finding its `fingerprint`. */
  fingerprints?: boolean;
  /** A finding for which this gives true is put to `filter` only after all the others. */
  isFilteredLast?(finding: Finding): boolean;
  /** Takes what the records are known by, before the first finding. */
  onIdentities?(identities: Identities): void;
}

/** What a config says of every rule. */
type Settings = Pick<Config, "approximateYears" | "extensions" | "effects">;

// Up to this many are held back, so that they come sorted, and none comes from a file that proves unreadable.
const MOST_HELD = 20_000;

/** Only lint has `settings`. Without them no dates are kept, unless a rule asks for people. */
export function contextFor({ dataset, archive }: Opened, settings?: Settings, controls?: Controls): FileContext {
  dataset.schema.relocate(settings?.extensions ?? {}, dataset.spec);
  return new FileContext(dataset, {
    archive: archive?.entries,
    approximateYears: settings?.approximateYears,
    keepsDates: settings !== undefined,
    controls,
  });
}

export async function check(
  source: Source,
  rules: ActiveRule[],
  options: RunOptions,
  settings?: Settings,
): Promise<CheckedFile> {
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
    const file = contextFor(opened, settings, options.controls);
    const facts = {
      version: dataset.version.name,
      checkedAs: dataset.spec.version,
      encoding: dataset.encoding.codec.name,
    };
    const isWanted = ({ effect }: { effect: Effect }): boolean => settings?.effects?.includes(effect) ?? true;
    let held: Finding[] = [];
    let mostHeld = options.onFindings ? MOST_HELD : Number.POSITIVE_INFINITY;
    const release = async (): Promise<void> => {
      held.sort(byPosition);
      if (options.excerpts) await quoter.quote(held.filter(options.excerpts));
      if (!options.onFindings) return;
      if (held.length > 0) await unlessAborted(options.onFindings(held), options.signal);
      [held, mostHeld] = [[], 0];
    };
    const isFiltered = options.isFiltered ?? (() => options.filter !== undefined);
    const unread = new UnreadLines(file);
    const engine = new Engine(file, rules, {
      isCountedOnly: (rule) => options.isTalliedOnly === true && !isFiltered(rule),
      observer: unread.checks,
    });
    const conflicts: Result[] = [];
    let yearsHeld = 0;
    const keep = ({ finding, tally }: Result): void => {
      tally.add(finding);
      if (!options.isTalliedOnly) held.push(finding);
    };
    const waiting: Result[] = [];
    const sift = (result: Result): void => {
      if ((options.filter && !options.filter(result.finding)) || !isWanted(result.finding)) return;
      if (result.dates || result.share || (result.onYear && yearsHeld++ < MOST_HELD)) conflicts.push(result);
      else keep(result);
    };
    for await (const results of engine.run()) {
      await fingerprinter?.add(results);
      for (const result of results) {
        if (options.isFilteredLast?.(result.finding)) waiting.push(result);
        else sift(result);
      }
      if (held.length > mostHeld) await release();
    }
    waiting.forEach(sift);
    // After the filter, so that an accepted finding stays accepted.
    oneForEachMistake(conflicts).forEach(keep);
    await release();
    const tallies = engine.tallies.filter(isWanted);
    if (options.isTalliedOnly && options.excerpts)
      await quoter.quote(
        tallies
          .flatMap(({ first }) => first)
          .filter(options.excerpts)
          .sort(byPosition),
      );
    const counts = { error: 0, warning: 0, info: 0 };
    for (const { severity, count, followingCut } of tallies) counts[severity] += count + followingCut;
    const { exporter, people, families } = file.tree.store.index;
    const cut = file.records.isCutShort && { cutAtLine: file.records.current.lastLine };
    return {
      ...facts,
      exporter,
      people,
      families,
      ...cut,
      findings: held,
      unread: unread.entries.filter(isWanted),
      counts,
      tallies,
      unreadTallies: isWanted({ effect: "loses" }) ? unread.tallies : [],
      encodingChoices: dataset.encoding.choices,
    };
  } finally {
    await quoter.close();
    await fingerprinter?.close();
  }
}

const VALIDITY: ActiveRule[] = inRunningOrder(byName(validity)).map((rule) => ({ rule }));

export const validateWith = (source: Source, options: RunOptions): Promise<CheckedFile> =>
  check(source, VALIDITY, options);

/** Checks that a file conforms to its GEDCOM version. */
export async function validate(source: Source, options: CheckOptions = {}): Promise<FileReport> {
  return reportOf(await validateWith(source, options));
}
