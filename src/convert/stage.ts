import { Flag, type Structure } from "../syntax/structure.js";
import { Conformer } from "./conform/conform.js";
import { fillEmptyRecord } from "./conform/empty-records.js";
import type { Conversion } from "./conversion.js";
import { Stripper } from "./portable/strip.js";
import { restore } from "./round-trip/restore.js";
import { showKept } from "./round-trip/show.js";
import { StepRunner } from "./step.js";
import { stepsFor } from "./steps/index.js";

/** Takes a record from one version to another: the steps, then `conform`. A portable copy has two stages. */
export class Stage {
  readonly conversion: Conversion;
  private readonly steps: StepRunner;
  private readonly conformer: Conformer;
  private readonly stripper: Stripper | undefined;
  private readonly next: (root: Structure, isMade: boolean) => void;

  /** `next` takes each record that stays, and then those that were made for it. */
  constructor(conversion: Conversion, next: Stage["next"]) {
    this.conversion = conversion;
    this.next = next;
    this.steps = new StepRunner(stepsFor(conversion), conversion);
    this.conformer = new Conformer(conversion);
    this.stripper = conversion.route.writesPortable ? new Stripper(conversion) : undefined;
  }

  convert(root: Structure): void {
    const { conversion } = this;
    const { newRecords, spec, route } = conversion;
    const { tag } = root;
    if (route.restoresWayBack) restore(root, conversion);
    if (root.has(Flag.removed)) return;
    this.steps.record(root, spec.root);
    if (tag === "HEAD") conversion.useSchemaOf(root);
    if (!root.has(Flag.removed)) this.conformer.record(root);
    showKept(conversion);
    this.stripper?.stripRecord(root);
    if (route.tidies) fillEmptyRecord(root, conversion);
    if (!root.has(Flag.removed)) this.next(root, conversion.origin !== "");
    if (newRecords.length === 0 || conversion.origin !== "") return;
    conversion.origin = tag;
    for (let at = 0; at < newRecords.length; at++) this.convert(newRecords[at] as Structure);
    newRecords.length = 0;
    conversion.origin = "";
  }
}
