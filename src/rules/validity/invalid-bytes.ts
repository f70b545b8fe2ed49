import { onFault } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";

export const invalidBytes: Rule = {
  name: "invalid-bytes",
  severity: "error",
  effect: "blocks",
  counted: "place{s} where the bytes are no text in the file's encoding",
  summary: "Some bytes are not text in the file's encoding.",
  why: "Programs refuse such a file, or put a replacement mark where the letter was. The usual causes are text pasted from Windows, and long notes cut by bytes and not by letters.",
  example: { bad: "0 @I1@ INDI\n1 NAME Zoë /Ren<E9>/", good: "0 @I1@ INDI\n1 NAME Zoë /René/" },
  create({ controls, dataset }, report) {
    const { name } = dataset.encoding.codec;
    return {
      faults: {
        "stray-byte": (fault) =>
          report({
            at: onFault(fault),
            message: `${fault.found} is not ${name}; it was read as Windows-1252`,
            help: `check the letter; if the whole file is in another encoding, ${controls.chooseEncoding}`,
          }),
        "marc-byte": (fault) =>
          report({
            at: onFault(fault),
            message: `${fault.found} is not in GEDCOM's ANSEL; it was read as in MARC-8, where 0xC7 is ß and 0xC8 is €`,
            help: `other programs may drop it; ${controls.convertToUtf8} keeps it in a form that all can read`,
            effect: "loses",
            counted: "letter{s} that GEDCOM's ANSEL lacks",
            about: fault.structure,
          }),
        "undecodable-byte": (fault) =>
          report({
            at: onFault(fault),
            message: `${fault.found} is no character in ${name}`,
            help: `type the letter again; if the whole file is in another encoding, ${controls.chooseEncoding}`,
          }),
        "split-character": (fault) =>
          report({
            at: onFault(fault),
            message: "a character is cut in two between this line and the CONC after it",
            help: `${controls.convert} makes it whole`,
            effect: "loses",
            counted: "letter{s} cut in two between lines",
            about: fault.structure,
          }),
      },
    };
  },
};
