import { MERGE_CONFLICT } from "../../check/conflicts.js";
import { groupOf } from "../../rules/index.js";
import type { Checked, Run } from "./reporter.js";

/** What would help with a file. The terminal words each as a command, and the offline page as a button. */
export type NextStep =
  | "export-again"
  | "resolve-conflict"
  | "portable-copy"
  | "valid-copy"
  | "pack-pictures"
  | "fix"
  | "worklist"
  | "every-finding"
  | "lint";

/** The steps that fit a file, the most useful first. `hasMore` says that some findings are only counted. */
export function adviceFor(checked: Checked, { command }: Run, hasMore: boolean): NextStep[] {
  const { tallies, unreadTallies, cutAtLine, checkedAs } = checked;
  // A mended or converted copy would hide the loss.
  if (cutAtLine) return ["export-again"];
  if (tallies.some(({ rule }) => rule === MERGE_CONFLICT)) return ["resolve-conflict"];
  if (checkedAs === "GEDC") return hasMore ? ["every-finding"] : [];
  // A conversion mends every error of format, but may leave a warning as it is.
  const ofFormat = tallies.filter(
    ({ rule, ownSeverity, fixable }) => groupOf(rule) === "validity" && (ownSeverity === "error" || fixable > 0),
  );
  const atRisk = ofFormat.some(({ effect }) => effect === "blocks" || effect === "loses");
  const remedies = unreadTallies.map(({ remedy }) => remedy);
  const errors = ofFormat.filter(({ ownSeverity }) => ownSeverity === "error");
  const portable = (atRisk || remedies.includes("portable")) && "portable-copy";
  const valid = !portable && errors.some(({ count, fixable }) => fixable < count) && "valid-copy";
  const pictures = remedies.includes("media") && "pack-pictures";
  const fix = tallies.some(({ fixable }) => fixable > 0) && "fix";
  const all = hasMore && "every-finding";
  const hasMistakes = tallies.some(({ effect }) => effect === "mistake");
  const order: (NextStep | false)[] =
    command === "validate"
      ? [portable, valid, pictures, !portable && !valid && fix, all, "lint"]
      : [hasMore && hasMistakes && "worklist", !atRisk && fix, portable, valid, fix, all, pictures];
  return [...new Set(order.filter((step) => typeof step === "string"))];
}
