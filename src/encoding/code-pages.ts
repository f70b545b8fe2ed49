import iconv from "iconv-lite";
import { latin1 } from "../io/bytes.js";
import { errorOf } from "../io/failure.js";
import { ANSEL } from "./ansel.js";
import { type Codec, strayByte, undecodable, windows1252 } from "./codec.js";
import { UTF_8, UTF_16BE, UTF_16LE, UTF_32BE, UTF_32LE } from "./unicode.js";

function singleByte(
  name: string,
  characterOf: (byte: number) => string | undefined,
  fallback: typeof strayByte,
): Codec {
  const salvage: Codec["salvage"] = (line, faults) => {
    let growth = 0;
    return latin1(line).replace(/[\x80-\xff]/g, (raw: string, at: number) => {
      const text = characterOf(raw.charCodeAt(0)) ?? fallback(raw.charCodeAt(0), at + growth, faults);
      growth += text.length - 1;
      return text;
    });
  };
  return {
    name,
    width: 1,
    extendsAscii: true,
    decode(bytes) {
      const faults: Parameters<Codec["salvage"]>[1] = [];
      const text = salvage(bytes, faults);
      return faults.length === 0 ? text : undefined;
    },
    dangling: () => 0,
    salvage,
    encode: (text) => iconv.encode(text, name),
  };
}

export const ASCII: Codec = singleByte("ASCII", () => undefined, strayByte);
export const WINDOWS_1252: Codec = singleByte("windows-1252", windows1252, undecodable);

function codePage(name: string): Codec {
  const decode = (bytes: Uint8Array): string | undefined => {
    const text = iconv.decode(bytes, name);
    return text.includes("\ufffd") ? undefined : text;
  };
  return {
    name,
    width: 1,
    decode,
    dangling: (line) => (decode(line) === undefined && decode(line.subarray(0, -1)) !== undefined ? 1 : 0),
    salvage(line, faults) {
      let text = "";
      for (let at = 0; at < line.length; ) {
        const length = [1, 2, 3, 4].find((size) => decode(line.subarray(at, at + size)));
        text += length ? decode(line.subarray(at, at + length)) : undecodable(line[at] ?? 0, text.length, faults);
        at += length ?? 1;
      }
      return text;
    },
    encode: (text) => iconv.encode(text, name),
  };
}

/** Names are compared in capitals, without punctuation. */
export function nameKey(name: string): string {
  return name.toUpperCase().replace(/[^A-Z0-9]/g, "");
}

const OWN: [RegExp, Codec][] = [
  [/^UTF8$/, UTF_8],
  [/^(UTF16|UCS2|UNICODE)(LE)?$/, UTF_16LE],
  [/^(UTF16|UCS2)BE$/, UTF_16BE],
  [/^(UTF32|UCS4)(LE)?$/, UTF_32LE],
  [/^(UTF32|UCS4)BE$/, UTF_32BE],
  [/^ANSEL$/, ANSEL],
  [/^(US)?ASCII$/, ASCII],
  // Windows programs that say Latin-1 write its superset.
  [/^(ANSI|(IBM|MS)?WINDOWS|WINANSI|(WINDOWS|WIN|CP|ANSI)?1252|(ISO)?LATIN1?|(ISO)?88591?)$/, WINDOWS_1252],
];

const ALIASES: [RegExp, string][] = [
  [/^(IBM(PC)?|(IBM|MS|PC)?DOS|OEM)$/, "IBM437"],
  [/^MAC(INTOSH|ROMAN|OS)?$/, "macintosh"],
  [/^(?:WINDOWS|WIN|CP|ANSI)?(125\d)$/, "windows-$1"],
  [/^(?:IBM|DOS|CP)?(437|850|852|866)$/, "IBM$1"],
];

export function findCodec(name: string): Codec | undefined {
  const key = nameKey(name);
  const own = OWN.find(([pattern]) => pattern.test(key));
  if (own || /^(HEX|BASE64|UTF7.*|CESU8|INTERNAL|)$/.test(key)) return own?.[1];
  const alias = ALIASES.find(([pattern]) => pattern.test(key));
  const page = alias ? key.replace(...alias) : name.trim();
  return iconv.encodingExists(page) ? codePage(page) : undefined;
}

export function namedCodec(name: string): Codec {
  const codec = findCodec(name);
  if (codec) return codec;
  throw errorOf(
    "invalid-argument",
    `unknown encoding "${name}"; try a name such as utf-8, ansel, 1250, 1251 or shift_jis`,
  );
}
