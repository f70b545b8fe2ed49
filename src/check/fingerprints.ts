import type { Dataset } from "../grammar/dataset.js";
import { hexDigest } from "../io/digest.js";
import type { Identities } from "../tree/similar/identities.js";
import { tidy } from "../values/text.js";
import type { Result } from "./engine.js";
import { Quoter } from "./excerpts.js";

/** These are reported wherever they are first met, which changes with the order of the records. */
const PLACELESS = new Set(["other-version", "line-ends", "pointer-cycle", "own-ancestor", "missing-trailer"]);

/** Baselines store what this makes, so its parts and their order must never change. */
export class Fingerprinter {
  private readonly quoter: Quoter;
  private readonly identities: Identities;

  constructor(dataset: Dataset, identities: Identities) {
    this.quoter = new Quoter(dataset);
    this.identities = identities;
  }

  async add(results: Result[]): Promise<void> {
    const { identities } = this;
    for (const { finding, key } of results) {
      const { rule, record, path = "", dates = [] } = finding;
      const line = key || PLACELESS.has(rule) ? undefined : await this.quoter.line(finding.line);
      // The header's date is that of the export.
      const value = /^HEAD\.(DATE|FILE)|\.CHAN\./.test(path)
        ? ""
        : tidy(line ?? "").replace(/@[^@#\s][^@]*@/g, (xref) => identities.describe(xref));
      const parts =
        line === undefined
          ? [key?.()]
          : [identities.describe(record), path, value, ...dates.map(({ text }) => text).sort()];
      finding.fingerprint = hexDigest(JSON.stringify([rule, ...parts])).slice(0, 20);
    }
  }

  close(): Promise<void> {
    return this.quoter.close();
  }
}
