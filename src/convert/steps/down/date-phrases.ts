import { payloadFault } from "../../../grammar/payloads.js";
import { respell } from "../../../grammar/respell.js";
import { misleads } from "../../../grammar/respell-date.js";
import { childType } from "../../../grammar/spec.js";
import { Flag } from "../../../syntax/structure.js";
import { formatAge, readAge } from "../../../values/age.js";
import { readTypedDate } from "../../../values/dates/typed/index.js";
import { grammar7 } from "../../round-trip/in-7.js";
import type { Step } from "../../step.js";
import { isLeaf } from "../../structures.js";

/** 5.x writes a phrase in the date itself. Where the phrase is the date as someone typed it, the plain date serves better. */
export const phrasesIntoDates: Step = {
  tags: "DATE",
  when: ({ hasPhrases }) => !hasPhrases,
  apply(date, conversion, parent) {
    const { spec, log, literal, route } = conversion;
    const phrase = date.first("PHRASE");
    const type = childType(parent, date);
    if (!phrase || type?.payload !== "date" || !isLeaf(phrase) || /^\s*$|\n/.test(phrase.payload)) return;
    const words = phrase.payload;
    const reading = date.payload === "" ? undefined : readTypedDate(words, literal.dateHints);
    const again = reading?.value.first && respell(words, type, grammar7(conversion));
    const isSource = again && again.text === date.payload;
    const saysNoMore = isSource && reading.fidelity !== "part";
    const own = isSource && reading.value.first?.dualYear ? respell(words, type, conversion)?.text : undefined;
    // With no way back to keep, a dual year is written in the target's own spelling, or as a range if it is no Old Style.
    const inTarget = route.writesPortable && own ? own : words;
    const isLegal =
      isSource && again.keep === words && !payloadFault(inTarget, type, conversion) && !misleads(inTarget, spec.dates);
    if (saysNoMore && !isLegal && !route.writesPortable) phrase.flags |= Flag.shown;
    if (saysNoMore && route.writesPortable) {
      log.note("technical", phrase);
      phrase.remove();
      if (!isLegal) return;
    }
    // There is no 29 FEB 1634/35, but its month keeps the dual year, and its words go to a note.
    if (own && route.writesPortable && !saysNoMore) {
      if (own === date.payload || own.startsWith("(")) return;
      log.note("value", date);
      date.payload = own;
      return;
    }
    // Some programs read no INT date, so a portable copy has the plain date and a note.
    const joined = isLegal
      ? { text: inTarget, isCertain: true }
      : reading?.value.first || (route.writesPortable && date.payload !== "")
        ? undefined
        : respell(`${date.payload && `INT ${date.payload} `}(${words})`, type, literal);
    if (!joined?.isCertain) return;
    log.note("relocated", date);
    date.payload = joined.text;
    phrase.remove();
  },
};

/** 7.0 writes CHILD as "< 8y" with that word as its phrase. 5.x has the word itself, which says more. */
export const phrasesIntoAges: Step = {
  tags: "AGE",
  when: ({ route, spec }) => route.writesPortable && spec.ages.words === true,
  apply(age, conversion) {
    const phrase = age.first("PHRASE");
    const word = phrase && isLeaf(phrase) ? readAge(phrase.payload) : undefined;
    if (!phrase || !word?.word || formatAge(word, conversion.source.spec.ages) !== age.payload) return;
    conversion.log.note("value", age);
    conversion.log.note("technical", phrase);
    age.payload = word.word;
    phrase.remove();
  },
};
