import { onTag, type Stake } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { Flag } from "../../syntax/structure.js";
import { HEADER } from "../shared/examples.js";

export const recordOrder: Rule = {
  name: "record-order",
  severity: "error",
  effect: "blocks",
  counted: "place{s} where records follow the end of the file",
  summary: "Records follow the trailer, or a second file is joined to the first.",
  why: "Programs stop at the first trailer, and silently lose what comes after it. 5.4 alone puts multimedia records and END there. A 5.5.1 file needs at least one record.",
  example: { bad: `${HEADER}\n0 TRLR\n0 @I1@ INDI\n1 SEX F`, good: `${HEADER}\n0 @I1@ INDI\n1 SEX F\n0 TRLR` },
  create({ controls, spec }, report) {
    const late = spec.features.afterTrailer ?? [];
    let [hasHeader, isPastTrailer, isReported, submissions, others] = [false, false, false, 0, 0];
    let hasEnded = false;
    return {
      record({ root }) {
        const { tag } = root;
        const say = (message: string, help: string, stake?: Partial<Stake>): void =>
          report({ at: onTag(root), message, help, ...stake });
        const inTrailer = tag === "TRLR" ? root.children.find((child) => !child.has(Flag.synthetic)) : undefined;
        if (inTrailer)
          report({
            at: onTag(inTrailer),
            message: 'nothing can stand under "0 TRLR"',
            help: "move the line into a record, or delete it",
            effect: "loses",
            counted: "line{s} under the trailer",
          });
        if (tag === "HEAD") {
          if (hasHeader)
            say(
              "a second header begins here: two files seem to be joined",
              `split them; ${controls.convert} makes one file of them`,
              { counted: "second file{s} joined on, which programs may skip" },
            );
          [hasHeader, isPastTrailer, isReported, hasEnded, submissions] = [true, false, false, false, 0];
        } else if (root.has(Flag.synthetic)) return;
        else if (isPastTrailer) {
          if (isReported) return;
          if (!hasEnded && late.includes(tag)) {
            hasEnded = tag === "END";
            return;
          }
          isReported = true;
          if (hasEnded) say('the file goes on after "0 END"', 'keep one "0 END", as the last line');
          else
            say('the file goes on after "0 TRLR", where programs stop reading', 'move "0 TRLR" to the end of the file');
        } else if (tag === "TRLR") {
          isPastTrailer = true;
          if (others === 0 && spec.features.needsRecord)
            say("the file holds no records", "export it again", { counted: "file{s} with no records" });
        } else {
          others++;
          if (late.includes(tag))
            say(`in ${spec.version}, ${tag} comes after the trailer`, 'move it below "0 TRLR"', {
              effect: "harmless",
              counted: "record{s} out of order",
            });
          if (tag === "SUBN" && spec.root.slots.has(tag) && ++submissions > 1)
            say("a file may have only one SUBN record", "delete this one", {
              effect: "harmless",
              counted: "surplus SUBN record{s}",
            });
        }
      },
    };
  },
};
