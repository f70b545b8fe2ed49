import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { EFFECTS, type Finding } from "../check/finding.js";
import { rulesBehind } from "../check/former-rules.js";
import { GedcomError } from "../io/failure.js";
import { writeAtomically } from "../node/atomic-file.js";
import { Accepted, type Entry, entryOf, type KeyEntry, NEVER_ANEW } from "./accepted.js";
import { findUpward, readJson } from "./config-file.js";
import { pathFrom } from "./paths.js";

const BASELINE_NAME = "gedcom-baseline.json";
const FORMAT_VERSION = 2;

/** What a baseline does with the findings of one file. */
interface FileBaseline {
  /** Whether `isNew` can be asked only after it has seen the findings that need not wait. */
  isFilteredLast(finding: Finding): boolean;
  /** For each finding, once. */
  isNew(finding: Finding): boolean;
  /** For when the file was read to its end. */
  close(): { hidden: number; mended: number };
}

/** The entries by file. */
async function readEntries(path: string): Promise<Map<string, Entry[]>> {
  const { z } = await import("zod");
  const content = readJson(path);
  const version = z.object({ version: z.number() }).safeParse(content).data?.version;
  if (version !== undefined && version > FORMAT_VERSION)
    throw new GedcomError(`${path} is in format ${version}, which needs a newer gedcom`);
  const common = z.object({ file: z.string(), rule: z.string(), count: z.int().positive() });
  const byKey = common.extend({ key: z.string(), loose: z.string().optional(), owner: z.string().optional() });
  const entry = z.union([byKey, common.extend({ record: z.string(), path: z.string() })]);
  const { data, error } = z
    .object({ version: z.literal([1, FORMAT_VERSION]), findings: z.array(entry) })
    .safeParse(content);
  if (!data)
    throw new GedcomError(
      `${path} is not a baseline (at "${error.issues[0]?.path.join(".")}"); restore it, or delete it and run --update-baseline`,
    );
  const entries = new Map<string, Entry[]>();
  for (const { file, ...finding } of data.findings) if (!entries.get(file)?.push(finding)) entries.set(file, [finding]);
  return entries;
}

/** The findings that a repository has accepted. Lines and identifiers play no part, so that a new export leaves it true. */
export class Baseline {
  readonly path: string;
  /** How many findings of living people an update has left out. */
  refused = 0;
  private readonly entries: Map<string, Entry[]>;
  private readonly isUpdating: boolean;
  /** The files that got new entries. One that came on standard input may not be on the disk. */
  private readonly updatedFiles = new Set<string>();

  private constructor(path: string, entries: Map<string, Entry[]>, isUpdating: boolean) {
    this.path = path;
    this.entries = entries;
    this.isUpdating = isUpdating;
  }

  /** It lies beside the config; with no config, in the working folder or above. */
  static async open(configFolder: string | undefined, isUpdating: boolean): Promise<Baseline | undefined> {
    const path = configFolder ? join(configFolder, BASELINE_NAME) : (findUpward(BASELINE_NAME) ?? BASELINE_NAME);
    if (existsSync(path)) return new Baseline(path, await readEntries(path), isUpdating);
    return isUpdating ? new Baseline(path, new Map(), true) : undefined;
  }

  private exists(file: string): boolean {
    return this.updatedFiles.has(file) || existsSync(join(dirname(this.path), file));
  }

  /** A file with no entries may have been renamed, so it gets the fingerprints of the files that are gone. */
  private entriesOf(name: string): Entry[] {
    const own = this.entries.get(name);
    const gone = own ? [] : [...this.entries].filter(([file]) => !this.exists(file));
    return own ?? gone.flatMap(([, entries]) => entries.filter((entry) => "key" in entry));
  }

  /** `rules` run on the file, and findings with the `effects` are reported. Other entries are neither mended nor dropped. */
  forFile(file: string, rules: string[], effects = EFFECTS): FileBaseline {
    const name = pathFrom(dirname(this.path), file);
    const accepted = new Accepted(this.entriesOf(name));
    const updated = new Map<string, KeyEntry>();
    const keep = (entry: KeyEntry): void => {
      const key = JSON.stringify(entry);
      updated.set(key, { ...entry, count: (updated.get(key)?.count ?? 0) + 1 });
    };
    const wasChecked = ({ rule }: Entry): boolean => rulesBehind(rule).every((each) => rules.includes(each));
    let hidden = 0;
    return {
      isFilteredLast: (finding) => accepted.mayTakeNamesakeEntry(finding),
      isNew: (finding) => {
        const isReported = effects.includes(finding.effect);
        if (!accepted.take(finding)) {
          if (!this.isUpdating || !isReported) return true;
          if (finding.rule === NEVER_ANEW) return ++this.refused > 0;
        }
        if (this.isUpdating) keep(entryOf(finding));
        if (isReported) hidden++;
        return false;
      },
      close: () => {
        const { unused } = accepted;
        if (!this.isUpdating)
          return { hidden, mended: unused.filter(wasChecked).reduce((total, { count }) => total + count, 0) };
        this.entries.set(name, [...updated.values(), ...unused.filter((entry) => !wasChecked(entry))]);
        this.updatedFiles.add(name);
        return { hidden, mended: 0 };
      },
    };
  }

  /** One entry a line, sorted. Files that were not checked keep theirs, unless they are gone. */
  async save(): Promise<void> {
    const files = [...this.entries.keys()].filter((file) => this.exists(file)).sort();
    const lines = files.flatMap((file) =>
      (this.entries.get(file) ?? [])
        .map(({ count, ...entry }) => `\n    ${JSON.stringify({ file, ...entry, count })}`)
        .sort(),
    );
    await writeAtomically(this.path, async (write) =>
      write(`{\n  "version": ${FORMAT_VERSION},\n  "findings": [${lines.join(",")}\n  ]\n}\n`),
    );
  }
}
