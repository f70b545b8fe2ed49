import type { FileContext } from "../../check/context.js";
import { onPayload, type Stake } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { payloadFault, ToleratedFault } from "../../grammar/payloads.js";
import { respell } from "../../grammar/respell.js";
import type { StructureType } from "../../grammar/spec.js";
import type { PayloadKind, Topic } from "../../grammar/table-schema.js";
import { Flag, type Structure } from "../../syntax/structure.js";
import { quote, tidy } from "../../values/text.js";
import type { ValueFault } from "../../values/value-fault.js";
import { replacePayload } from "./replace-payload.js";

export type Advice = (structure: Structure, type: StructureType, file: FileContext, fault: ValueFault) => string;

export const NO_SUCH_DAY: Stake = { effect: "mistake", counted: "date{s} that name{s|} a day that does not exist" };

/** Whether all that is wrong is a control character, which has a rule of its own. */
function isOnlyControls(text: string, type: StructureType, file: FileContext): boolean {
  const { banned } = file.spec.syntax;
  const rest = banned.test(text) && text.split(banned).join("");
  return !!rest && !payloadFault(rest, type, file);
}

/** A rule for the payloads of some kinds. `advise` gives the help where no respelling says it all. */
export function payloadRule(
  kinds: PayloadKind[],
  advise: Advice | string,
  rule: Omit<Rule, "severity" | "create">,
): Rule {
  return {
    ...rule,
    severity: "error",
    create: (file, report) => ({
      select: ({ payload }, { isMalformed }) => isMalformed && kinds.includes(payload),
      structure(structure, type) {
        const { payload } = structure;
        if (structure.has(Flag.damaged | Flag.misjoined)) return;
        const isContinued = structure.has(Flag.continued | Flag.concatenated);
        const text =
          type.payload === "name" || isContinued
            ? payload
            : type.payload === "file-path"
              ? payload.trim()
              : tidy(payload);
        // What is wrong only in its spaces belongs to extra-whitespace.
        const fault = text === payload ? file.faultOf(structure, type) : text && payloadFault(text, type, file);
        if (!fault || isOnlyControls(text, type, file)) return;
        // In 5.x a tab or a CONT in a name has a rule of its own.
        if (
          type.payload === "name" &&
          file.spec.features.continuationsListed &&
          !payloadFault(tidy(payload), type, file)
        )
          return;
        const respelled = respell(payload, type, file, structure);
        const isWhole =
          respelled?.text &&
          respelled.text !== text &&
          !respelled.keep &&
          !payloadFault(respelled.text, type, file) &&
          !respelled.isPhrase &&
          !respelled.text.startsWith("INT ");
        const advice = typeof advise === "string" ? advise : () => advise(structure, type, file, fault);
        report({
          at: text === payload ? onPayload(structure, fault.start, fault.end) : onPayload(structure),
          message: fault.message,
          about: structure,
          ...(fault.calendar && NO_SUCH_DAY),
          help: isWhole ? `write it as ${quote(respelled.text)}` : advice,
          cites: (fault.calendar as Topic | undefined) ?? "value",
          tolerated: fault instanceof ToleratedFault,
          fix: isWhole && respelled.isCertain && rule.isFixable ? replacePayload(structure, respelled.text) : undefined,
        });
      },
    }),
  };
}
