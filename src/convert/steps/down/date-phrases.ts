import { payloadFault } from "../../../grammar/payloads.js";
import { respell } from "../../../grammar/respell.js";
import { misleads } from "../../../grammar/respell-date.js";
import { childType } from "../../../grammar/spec.js";
import { Flag } from "../../../syntax/structure.js";
import { readTypedDate } from "../../../values/typed-date/index.js";
import { grammar7 } from "../../round-trip/in-7.js";
import type { Step } from "../../step.js";
import { isLeaf } from "../../structures.js";

/** 5.x writes a phrase in the date itself. Where the phrase is the date as someone typed it, the plain date serves better. */
export const phrasesIntoDates: Step = {
  tags: "DATE",
  when: ({ hasPhrases }) => !hasPhrases,
  apply(date, conversion, parent) {
    const { spec, log, literal } = conversion;
    const phrase = date.first("PHRASE");
    const type = childType(parent, date);
    if (!phrase || type?.payload !== "date" || !isLeaf(phrase) || /^\s*$|\n/.test(phrase.payload)) return;
    const words = phrase.payload;
    const reading = date.payload === "" ? undefined : readTypedDate(words, literal.dateHints);
    const again = reading?.value.first && respell(words, type, grammar7(conversion));
    const isSource = again && again.text === date.payload;
    const isLegal =
      isSource && again.keep === words && !payloadFault(words, type, conversion) && !misleads(words, spec.dates);
    if (isSource && !isLegal && reading.fidelity !== "part") phrase.flags |= Flag.shown;
    // Some programs read no INT date, so a portable copy has the plain date and a note.
    const joined = isLegal
      ? { text: words, isCertain: true }
      : reading?.value.first || (conversion.isPortable && date.payload !== "")
        ? undefined
        : respell(`${date.payload && `INT ${date.payload} `}(${words})`, type, literal);
    if (!joined?.isCertain) return;
    log.note("relocated", date);
    date.payload = joined.text;
    phrase.remove();
  },
};
