import type { NextStep } from "../../report/findings/next-steps.js";
import type { Checked } from "../../report/findings/reporter.js";
import type { Summary } from "../../report/findings/summary.js";
import { escapeMarkup } from "../../report/text.js";
import { groupOf } from "../../rules/index.js";
import { RESOLVE_CONFLICT } from "../../syntax/conflict-markers.js";
import { capitalise } from "../../values/text.js";
import { BUTTONS, type Button } from "../controls.js";

export interface Step {
  button?: Button;
  does: string;
}

export function stepsMarkup(steps: Step[]): string {
  const items = steps.map(({ button, does }) =>
    button
      ? `<li><button type="button" class="button" data-press="${button}">${BUTTONS[button]}</button><span>${escapeMarkup(does)}.</span></li>`
      : `<li>${escapeMarkup(capitalise(does))}.</li>`,
  );
  return items.length > 0 ? `<ul class="next" aria-label="What to do next">${items.join("")}</ul>` : "";
}

/** Those of a check's next steps that the page can take, each button once. */
export function adviseOn({ next }: Summary, { checkedAs, tallies }: Checked): string {
  const valid: Step = { button: checkedAs.startsWith("7") ? "to-7" : "to-5", does: "writes a valid copy" };
  const isInvalid = tallies.some(({ rule, ownSeverity }) => ownSeverity === "error" && groupOf(rule) === "validity");
  const onPage: Record<NextStep, Step | false> = {
    "export-again": { does: "export or copy the file again, and check the new copy" },
    "resolve-conflict": { does: `in a text editor, ${RESOLVE_CONFLICT}` },
    "portable-copy": { button: "to-5", does: "writes a copy for another program" },
    "valid-copy": valid,
    // The page never changes a file, but a copy has no error of format.
    fix: isInvalid && !next.includes("portable-copy") && valid,
    worklist: { button: "list", does: "to search for a person, and tick off what you have mended" },
    "pack-pictures": false,
    "every-finding": false,
    lint: false,
  };
  return stepsMarkup([...new Set(next.flatMap((step) => onPage[step] || []))]);
}
