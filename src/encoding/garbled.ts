import { isUtf8, utf8 } from "../io/bytes.js";
import { windows1252 } from "./codec.js";

const TAIL = "[\\x80-\\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";
/** UTF-8 read as Windows-1252: Latin letters, two or more Greek or Cyrillic ones, and punctuation. Or a replacement mark. */
const GARBLED = new RegExp(`(?:[Â-Å]${TAIL}|(?:[Î-Ñ]${TAIL}){2}|â[€„]${TAIL}|ï¿½){1,20}|\\ufffd`);
/** A capital that ends a word in capitals, before a closing quote, a dash or a no-break space: IRMÃ”, UMEÅ– */
const CAPITAL_ENDING = /^\p{Lu}[Â-Å][’”»–—…\xa0]$/u;

/** Letters that an earlier program read in the wrong encoding. */
export interface Garbling {
  offset: number;
  found: string;
  /** What they were, unless that program gave up on them. */
  meant: string | undefined;
}

function byteOf(character: string): number {
  for (let byte = 0x80; byte < 0xa0; byte++) if (windows1252(byte) === character) return byte;
  return character.charCodeAt(0);
}

/** The first garbled letters of a text, such as "Ã©" in "RenÃ©e". */
export function findGarbling(text: string): Garbling | undefined {
  const match = text.length > 1 ? GARBLED.exec(text) : null;
  if (!match || CAPITAL_ENDING.test(text.charAt(match.index - 1) + match[0])) return undefined;
  const [found] = match;
  const bytes = new Uint8Array(Array.from(found, byteOf));
  const meant = isUtf8(bytes) && !utf8(bytes).includes("\ufffd") ? utf8(bytes) : undefined;
  return { offset: match.index, found, meant };
}
