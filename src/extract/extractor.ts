import { isBookkeeping } from "../dialects/bookkeeping.js";
import type { Dataset } from "../grammar/dataset.js";
import { asRewritten, prune } from "../subset/prune.js";
import { Subset } from "../subset/subset.js";
import type { ParsedRecord } from "../syntax/record.js";
import type { Structure } from "../syntax/structure.js";
import { tagName } from "../syntax/tag-names.js";
import { remembered } from "../values/remembered.js";
import { capitalise } from "../values/text.js";
import type { Branch } from "./branch.js";
import { chooseBranch } from "./branch.js";
import type { Kind } from "./kinds.js";
import { KINDS } from "./kinds.js";

/** Takes out each line that `goes`, and then each that held nothing else. A bare DEAT would say more than one with a source did. */
function cut(structure: Structure, goes: (line: Structure) => boolean): void {
  prune(
    structure,
    (line) => {
      if (goes(line)) return true;
      const count = line.children.length;
      if (count === 0) return false;
      const wasLinked = line.first("FAMC") !== undefined;
      cut(line, goes);
      if (wasLinked && !line.first("FAMC")) keepWithoutFamily(line);
      return line.isBlank && line.children.length < count && line.children.every(isBookkeeping);
    },
    false,
  );
}

/** An adoption or a sealing took place, though the family is left out. A sealing needs one, and so becomes an event. */
function keepWithoutFamily(event: Structure): void {
  if (event.tag === "ADOP" && event.isBlank && event.children.every(isBookkeeping)) event.payload = "Y";
  if (event.tag !== "SLGC") return;
  event.add("TYPE", capitalise(tagName(event.tag)));
  event.rename("EVEN");
}

/** Chooses one branch of a file in a first pass, and then cuts each record down to it. */
export class Extractor {
  readonly subset: Subset;
  /** The tags of the kinds that are left out. */
  private readonly unwanted: ReadonlySet<string>;

  constructor(dataset: Dataset, without: Kind[]) {
    this.subset = new Subset(dataset);
    this.unwanted = new Set(without.flatMap((kind) => KINDS[kind]));
  }

  async choose(branch: Branch): Promise<{ people: number; families: number }> {
    const { subset } = this;
    const { dataset, index } = subset.tree;
    const learn = (parsed: ParsedRecord): void => {
      const record = subset.add(parsed);
      if (this.unwanted.has(index.tag(record))) subset.dropped.add(record);
    };
    for await (const _ of dataset.scan(learn));
    index.resolve();
    const kept = chooseBranch(subset, branch);
    const isUnder = remembered((path) => path.split(".").some((tag, at) => at > 0 && this.unwanted.has(tag)));
    subset.dropUnused(
      (link) => this.unwanted.size > 0 && isUnder(index.kind(link).path.replace(/^HEAD\.SOUR/, "HEAD")),
    );
    return kept;
  }

  /** Gives undefined for a record that is left out. */
  extract(parsed: ParsedRecord, record: number): ParsedRecord | undefined {
    const { subset, unwanted } = this;
    if (subset.isDropped(record)) return undefined;
    const leadsOut = (line: Structure): boolean =>
      line.isPointer && subset.dropped.has(subset.follow(line, record).target);
    // The header's SOUR names a program, and is no source.
    const isUnwanted = (line: Structure): boolean => unwanted.has(line.tag) && line.path !== "HEAD.SOUR";
    if (unwanted.size === 0 && !parsed.pointers.some(leadsOut)) return parsed;
    cut(parsed.root, (line) => isUnwanted(line) || leadsOut(line));
    return asRewritten(parsed);
  }
}
