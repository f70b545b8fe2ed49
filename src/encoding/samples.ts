import type { Codec, DecodingFault } from "./codec.js";
import { decode } from "./legacy/reading.js";

/** Some text of a file, and the encodings in which it may be written, the chosen one first. */
export interface Alternatives {
  codecs: Codec[];
  /** Lines with bytes outside ASCII, one byte a character. */
  lines: string[];
}

/** A few names from a file, or failing that other text, as one encoding reads them. */
export interface Samples {
  /** As `--input-encoding` takes it. */
  encoding: string;
  samples: string[];
}

/** A header that the text has shown to be wrong, with one name in both readings. */
export interface Overruling {
  /** What CHAR says. */
  char: string;
  used: { encoding: string; sample: string };
  declared: { encoding: string; sample: string };
}

const LONGEST_SAMPLE = 40;
const MOST_NAMES = 100;
const NAME = /^\s*\d+ NAME /;

/** The first line with each byte: encodings that differ anywhere in a sample differ in these. Names come first, and a few more of them. */
export function linesToShow(lines: string[]): string[] {
  const names = lines.filter((line) => NAME.test(line));
  const firstWith = new Map<string, string>();
  for (const line of [...names, ...lines]) for (const byte of line) if (!firstWith.has(byte)) firstWith.set(byte, line);
  return [...new Set([...names.slice(0, MOST_NAMES), ...firstWith.values()])];
}

/** The whole payload if it is short, or else the words from the first that is not ASCII. */
function excerpt(line: string): string {
  const payload = line.replace(/^\s*\d+ (@\S+@ )?\S+ /, "");
  if (payload.length <= LONGEST_SAMPLE) return payload;
  const start = payload.lastIndexOf(" ", payload.search(/[\x80-\xff]/)) + 1;
  const end = payload.indexOf(" ", start + LONGEST_SAMPLE / 2);
  return payload.slice(start, end < 0 ? undefined : end).slice(0, 2 * LONGEST_SAMPLE);
}

/** Marks what the encoding lacks, as a program that believes the header would. */
function decodeStrictly(codec: Codec, bytes: string): string {
  const faults: DecodingFault[] = [];
  const text = decode(codec, bytes, faults);
  return faults.reduceRight(
    (rest, { offset, length }) => `${rest.slice(0, offset)}\ufffd${rest.slice(offset + length)}`,
    text,
  );
}

/** The same texts in each encoding: those that they read most differently, and names before other text. */
export function samplesOf({ codecs, lines }: Alternatives, most: number, read = decode): Samples[] {
  const rows = lines.map((line) => {
    const texts = codecs.map((codec) => read(codec, excerpt(line)));
    const shown = NAME.test(line) ? texts.map((text) => text.replace(/[/ ]+/g, " ")) : texts;
    return { texts: shown.map((text) => text.trim()), rank: new Set(texts).size + (NAME.test(line) ? 0.5 : 0) };
  });
  const best = rows.filter(({ rank }) => rank >= Math.min(2, codecs.length)).sort((a, b) => b.rank - a.rank);
  const distinct = [...new Map(best.map(({ texts }) => [texts.join("\n"), texts])).values()].slice(0, most);
  return codecs.map(({ name }, at) => ({ encoding: name, samples: distinct.map((texts) => texts[at] ?? "") }));
}

/** One sample in each encoding, or undefined if they read the lines alike. */
export function sampleInEach(alternatives: Alternatives, read = decode): Overruling["used"][] | undefined {
  const found = samplesOf(alternatives, 1, read).flatMap(({ encoding, samples }) =>
    samples.map((sample) => ({ encoding, sample })),
  );
  return found.length > 1 ? found : undefined;
}

export function overrulingOf(
  char: string,
  declaredCodec: Codec,
  usedCodec: Codec,
  lines: string[],
): Overruling | undefined {
  const read: typeof decode = (codec, bytes) => (codec === usedCodec ? decode : decodeStrictly)(codec, bytes);
  const [used, declared] = sampleInEach({ codecs: [usedCodec, declaredCodec], lines }, read) ?? [];
  return used && declared && { char, used, declared };
}

/** The one sentence in which every command says that a header was overruled. */
export function describeOverruling({ char, used, declared }: Overruling): string {
  return `the header says "${char}", but the text was read as ${used.encoding}: that gives "${used.sample}", where ${declared.encoding} would give "${declared.sample}"`;
}
