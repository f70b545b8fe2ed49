import { open } from "../../api/open.js";
import { lineBlocks } from "../../encoding/blocks.js";
import { namedCodec } from "../../encoding/code-pages.js";
import { plausibleCodePages } from "../../encoding/detect.js";
import { PAGES } from "../../encoding/legacy/page-table.js";
import { linesToShow, type Samples, samplesOf } from "../../encoding/samples.js";
import { UTF_8 } from "../../encoding/unicode.js";
import { latin1 } from "../../io/bytes.js";
import type { Source } from "../../io/source.js";
import { visible } from "../../report/text.js";
import { capitalise } from "../../values/text.js";
import type { Choice, Doubt } from "../messages.js";

const NAMES = 3;
const MOST_LIKELY = 4;
const MOST_LANGUAGES = 6;
const SAMPLE_LINES = 300;

/** The first lines with bytes outside ASCII, one byte a character. */
async function accentedLines(source: Source): Promise<string[]> {
  const lines: string[] = [];
  for await (const block of lineBlocks(source, UTF_8, 0)) {
    for (const line of latin1(block).split(/[\r\n]/)) if (/[\x80-\xff]/.test(line)) lines.push(line);
    if (lines.length >= SAMPLE_LINES) break;
  }
  return linesToShow(lines.filter((line) => /^\s*\d/.test(line)));
}

function choiceOf({ encoding, samples }: Samples): Choice {
  const { languages, alphabets = [] } = PAGES.find(({ name }) => name === encoding) ?? {};
  const usedFor = languages ? `: ${alphabets.slice(0, MOST_LANGUAGES).map(capitalise).join(", ")}` : "";
  return { value: encoding, example: visible(samples.join(", ")), remark: encoding + usedFor };
}

/** Asked wherever the code page is not plainly what the file declares. Every code page is on offer, the likely first. */
export async function encodingDoubt(
  topic: Doubt["topic"],
  source: Source,
  { used, hasBadBytes }: { used?: string; hasBadBytes?: boolean },
): Promise<Doubt[]> {
  const { dataset } = await open(source, {});
  const { codec, alternatives, choices, overruling } = dataset.encoding;
  if (codec.width > 1 || !(alternatives || choices || overruling || hasBadBytes)) return [];
  const lines = alternatives?.lines ?? (await accentedLines(dataset.source));
  const rivals = [...(choices ?? []), ...(overruling ? [overruling.declared] : [])].map(({ encoding }) => encoding);
  const plausible = plausibleCodePages(dataset.encoding).slice(0, MOST_LIKELY);
  const likely = new Set([used ?? codec.name, codec.name, ...rivals, ...plausible.map(({ encoding }) => encoding)]);
  const others = [...PAGES.map(({ name }) => name), UTF_8.name].filter((name) => !likely.has(name));
  const read = (names: string[]): Choice[] => samplesOf({ codecs: names.map(namedCodec), lines }, NAMES).map(choiceOf);
  const shown = read([...likely]);
  const explanation = alternatives
    ? "The file does not settle how its letters are stored, so the first is a guess."
    : "The file does not keep to what its header says of its letters. It is read in the first way, unless you choose another.";
  return lines.length > 0 ? [{ topic, explanation, choices: shown, unlikely: read(others) }] : [];
}
