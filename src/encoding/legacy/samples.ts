import type { Codec } from "../codec.js";
import { decode } from "./reading.js";

/** A name from the file, or failing that any line, as each codec reads it. It is one that they read differently. */
export function samplesOf(lines: string[], codecs: Codec[]): { encoding: string; sample: string }[] {
  const read = (line: string): string[] =>
    codecs.map((codec) =>
      decode(codec, line.replace(/^\s*\d+ \S+ /, "").slice(0, 60))
        .replaceAll("/", "")
        .trim(),
    );
  const differences = (line: string): number => new Set(read(line)).size + (/^\s*1 NAME /.test(line) ? 0.5 : 0);
  const [best = ""] = lines
    .slice(0, 300)
    .map((line) => ({ line, rank: differences(line) }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ line }) => line);
  return read(best).map((sample, at) => ({ encoding: codecs[at]?.name ?? "", sample }));
}
