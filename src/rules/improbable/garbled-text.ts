import { onPayload } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { windows1252 } from "../../encoding/codec.js";
import { isUtf8, utf8 } from "../../io/bytes.js";
import { Flag, type Structure } from "../../syntax/structure.js";
import { quote } from "../../values/text.js";

const TAIL = "[\\x80-\\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";
// UTF-8 read as Windows-1252: Latin letters, two or more Greek or Cyrillic ones, and punctuation. Or a replacement mark.
const GARBLED = new RegExp(`(?:[Â-Å]${TAIL}|(?:[Î-Ñ]${TAIL}){2}|â[€„]${TAIL}|ï¿½){1,20}|\\ufffd`);
// A capital that ends a word in capitals, before a closing quote, a dash or a no-break space: IRMÃ”, UMEÅ–
const CAPITAL_ENDING = /^\p{Lu}[Â-Å][’”»–—…\xa0]$/u;

function byteOf(character: string): number {
  for (let byte = 0x80; byte < 0xa0; byte++) if (windows1252(byte) === character) return byte;
  return character.charCodeAt(0);
}

export const garbledText: Rule = {
  name: "garbled-text",
  severity: "warning",
  effect: "mistake",
  counted: "text{s} with garbled letters",
  summary: "Text shows the marks of having been read in the wrong encoding.",
  why: "Some earlier program read UTF-8 as Windows-1252, or gave up on a letter, and saved the result. The file is valid, but names no longer match. It is not mended, since the damage may have been done twice.",
  example: { bad: "0 @I1@ INDI\n1 NAME RenÃ©e /Quill/", good: "0 @I1@ INDI\n1 NAME Renée /Quill/" },
  create(_, report) {
    let isPlain = false;
    const check = (structure: Structure): void => {
      if (isPlain) return;
      const { payload } = structure;
      const match = payload.length > 1 && !structure.isPointer ? GARBLED.exec(payload) : null;
      if (!match || structure.has(Flag.damaged) || CAPITAL_ENDING.test(payload.charAt(match.index - 1) + match[0]))
        return;
      const [found] = match;
      const bytes = new Uint8Array(Array.from(found, byteOf));
      const meant = isUtf8(bytes) && !utf8(bytes).includes("\ufffd") ? utf8(bytes) : undefined;
      const at = onPayload(structure, match.index, match.index + found.length);
      if (meant)
        report({
          at,
          message: `${quote(found)} looks like ${quote(meant)}, garbled by an earlier wrong decoding`,
          help: `type it again as ${quote(meant)}`,
        });
      else
        report({
          at,
          message: `${quote(found)} marks a letter that an earlier program could not decode`,
          help: "type the letter again, from the source or an older copy",
        });
    };
    return {
      record(record) {
        isPlain = record.isPlain;
      },
      select: ({ payload }, shape) =>
        !shape.isPlain && (payload === "text" || payload === "name" || payload === "list"),
      structure: check,
      untyped: check,
    };
  },
};
