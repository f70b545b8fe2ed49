import type { Finding } from "../check/finding.js";
import { traitsOf } from "../check/fingerprints.js";

/** Accepting this would publish the living. */
export const NEVER_ANEW = "living-person";

/** Format 2 knows a finding by its fingerprint. `loose` and `owner` are its traits, and earlier releases wrote none. */
export interface KeyEntry {
  rule: string;
  key: string;
  loose?: string;
  owner?: string;
  count: number;
}

/** Format 1 knows it by its record and tag path. */
export type Entry = KeyEntry | { rule: string; record: string; path: string; count: number };

const byKey = (rule: string, key: string): string => `${rule} ${key}`;
const byPlace = (rule: string, record: string, path: string): string =>
  JSON.stringify([rule, record, rule === NEVER_ANEW ? "" : path]);

function addTo<T>(lists: Map<string, T[]>, key: string, item: T): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

export function entryOf(finding: Finding): KeyEntry {
  const { rule, fingerprint: key = "" } = finding;
  const traits = traitsOf(finding);
  const loose = traits?.loose();
  return loose === key ? { rule, key, count: 1 } : { rule, key, loose, owner: traits?.owner(), count: 1 };
}

/** The entries of one file that no finding has used up yet. */
export class Accepted {
  private readonly entries: Entry[];
  private readonly exact = new Map<string, Entry[]>();
  private readonly loose = new Map<string, KeyEntry[]>();

  constructor(entries: Entry[]) {
    this.entries = entries.map((entry) => ({ ...entry }));
    for (const entry of this.entries) {
      if (!("key" in entry)) addTo(this.exact, byPlace(entry.rule, entry.record, entry.path), entry);
      else {
        addTo(this.exact, byKey(entry.rule, entry.key), entry);
        addTo(this.loose, byKey(entry.rule, entry.loose ?? entry.key), entry);
      }
    }
  }

  get unused(): Entry[] {
    return this.entries.filter(({ count }) => count > 0);
  }

  private findExact(finding: Finding): Entry | undefined {
    const { fingerprint = "", record = "", path = "" } = finding;
    const formerRule = traitsOf(finding)?.formerRule;
    return (formerRule ? [finding.rule, formerRule] : [finding.rule])
      .flatMap((rule) => [byKey(rule, fingerprint), byPlace(rule, record, path)])
      .flatMap((key) => this.exact.get(key) ?? [])
      .find(({ count }) => count > 0);
  }

  /** An entry from before a year of birth or a folder changed. While its own record is there, it is not a namesake's. */
  private findLoose(finding: Finding): Entry | undefined {
    const traits = traitsOf(finding);
    if (!traits || this.loose.size === 0) return undefined;
    const entries = this.loose.get(byKey(finding.rule, traits.loose())) ?? [];
    const isSpent = (entry?: KeyEntry): boolean =>
      !!entry && (entry.count === 0 || (entry.owner !== undefined && traits.hasOwner(entry.owner)));
    while (isSpent(entries.at(-1))) entries.pop();
    return entries.at(-1);
  }

  /** Whether a finding could only take an entry that may yet prove to be a namesake's, later in the file. */
  mayTakeNamesakeEntry(finding: Finding): boolean {
    return !this.findExact(finding) && !!this.findLoose(finding);
  }

  /** Uses up an entry for a finding, if there is one. */
  take(finding: Finding): boolean {
    const entry = this.findExact(finding) ?? this.findLoose(finding);
    if (entry) entry.count--;
    return entry !== undefined;
  }
}
