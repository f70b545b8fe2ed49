import type { Dataset } from "../grammar/dataset.js";
import { hexDigest } from "../io/digest.js";
import { fileNameIn, type Identities } from "../tree/similar/identities.js";
import { tidy } from "../values/text.js";
import type { Result } from "./engine.js";
import { Quoter } from "./excerpts.js";
import type { Finding } from "./finding.js";
import { formerRuleOf } from "./former-rules.js";

/** These are reported wherever they are first met, which changes with the order of the records. */
const PLACELESS = new Set(["other-version", "line-ends", "pointer-cycle", "own-ancestor", "missing-trailer"]);
const POINTER = /@[^@#\s][^@]*@/g;
/** As they follow a name in a rule's key: (1871–1903), (b. 1871) or (d. 1903). */
const YEARS = / \((?:[bd]\. |\d+(?: BCE)?–)\d+(?: BCE)?\)/g;
const FILE_LINE = /^(\d+ FILE )(.*)/i;
const BIRTH_DATE = "INDI.BIRT.DATE";

const withoutYears = (date: string): string => date.replace(/\d{3,4}/g, "");

/** A line without what may change under an accepted finding: a year of birth, or a picture's folder. */
function loosely(line: string, path: string): string {
  if (path === BIRTH_DATE) return withoutYears(line);
  return line.replace(FILE_LINE, (_, start: string, file: string) => start + fileNameIn(file));
}

/** What a baseline knows a finding by, beside its fingerprint. */
export interface Traits {
  formerRule: string | undefined;
  /** The fingerprint that it would have if no one had a year of birth, and no picture a folder. */
  loose(): string;
  /** A hash of what tells its record from every other, if the finding names no second one. */
  owner(): string | undefined;
  /** Whether the file has a record of which that is the hash. */
  hasOwner(owner: string): boolean;
}

// Kept beside the findings, since reports print all that a finding holds.
const traits = new WeakMap<Finding, Traits>();

export const traitsOf = (finding: Finding): Traits | undefined => traits.get(finding);

const fingerprintOf = (parts: (string | undefined)[]): string => hexDigest(JSON.stringify(parts)).slice(0, 20);
const ownerHash = (text: string): string => hexDigest(text).slice(0, 10);

/** Baselines store what this makes, so its parts and their order must never change. */
export class Fingerprinter {
  private readonly quoter: Quoter;
  private readonly identities: Identities;
  private holders: Map<string, number> | undefined = undefined;
  private owners: Set<string> | undefined = undefined;

  constructor(dataset: Dataset, identities: Identities) {
    this.quoter = new Quoter(dataset);
    this.identities = identities;
  }

  async add(results: Result[]): Promise<void> {
    for (const { finding, key } of results) {
      if (key || PLACELESS.has(finding.rule)) this.addByKey(finding, key?.());
      else this.addByLine(finding, await this.quoter.line(finding.line));
    }
  }

  private addByKey(finding: Finding, key: string | undefined): void {
    const formerRule = formerRuleOf(finding.rule, key);
    const digest = (text: string | undefined): string =>
      fingerprintOf(formerRule ? [formerRule, undefined] : [finding.rule, text]);
    finding.fingerprint = digest(key);
    const loose = (): string => digest(key && loosely(key.replace(YEARS, ""), finding.path ?? ""));
    traits.set(finding, { formerRule, loose, owner: () => undefined, hasOwner: this.hasOwner });
  }

  private addByLine(finding: Finding, line: string): void {
    const { identities } = this;
    const { rule, record, path = "", dates = [] } = finding;
    // The header's date is that of the export.
    const value = /^HEAD\.(DATE|FILE)|\.CHAN\./.test(path) ? "" : tidy(line);
    const partsOf = (text: string, texts: string[], describe: (xref?: string) => string): string[] => [
      rule,
      describe(record),
      path,
      text.replace(POINTER, (xref) => describe(xref)),
      ...texts.sort(),
    ];
    const parts = partsOf(
      value,
      dates.map(({ text }) => text),
      (xref) => identities.describe(xref),
    );
    const fingerprint = fingerprintOf(parts);
    finding.fingerprint = fingerprint;
    traits.set(finding, {
      formerRule: undefined,
      loose() {
        const texts = dates.map(({ event, text }) => (event === "birth" ? withoutYears(text) : text));
        const loose = partsOf(loosely(value, path), texts, (xref) => identities.describeLoosely(xref));
        return loose.every((part, at) => part === parts[at]) ? fingerprint : fingerprintOf(loose);
      },
      owner: () => {
        const hasOtherBirth = dates.some((date) => date.event === "birth" && date.line !== finding.line);
        const namesOther =
          hasOtherBirth || FILE_LINE.test(value) || value.match(POINTER)?.some((xref) => xref !== record);
        const text = namesOther ? undefined : identities.distinguish(record);
        return text !== undefined && this.countHolders().get(text) === 1 ? ownerHash(text) : undefined;
      },
      hasOwner: this.hasOwner,
    });
  }

  /** By what tells a record from its namesakes, how many records have it. */
  private countHolders(): Map<string, number> {
    if (this.holders) return this.holders;
    this.holders = new Map();
    for (const xref of this.identities.xrefs()) {
      const text = this.identities.distinguish(xref);
      if (text !== undefined) this.holders.set(text, (this.holders.get(text) ?? 0) + 1);
    }
    return this.holders;
  }

  private readonly hasOwner = (owner: string): boolean => {
    this.owners ??= new Set([...this.countHolders().keys()].map(ownerHash));
    return this.owners.has(owner);
  };

  close(): Promise<void> {
    return this.quoter.close();
  }
}
