import { clipPath, splitPath } from "../../diff/clip-path.js";
import type { DiffDetail } from "../../diff/details.js";
import { localPathOf } from "../../values/file-path.js";
import { clip } from "../../values/text.js";

// How the texts of the two files are cut to fit a line.

const LONGEST_PATH = 2000;

/** By the tag of its line, or else by its look, since programs keep paths in tags of their own. */
const isPath = (text: string, tags: string): boolean =>
  text.length < LONGEST_PATH &&
  !text.includes("\n") &&
  (/(FILE|OBJE)$/.test(tags) || (/[/\\]/.test(text) && /\.\w{2,5}$/.test(text)));

/** A path as its owner knows it, and not as the URL that 7.0 makes of it. */
const readable = (url: string): string => localPathOf(url) ?? url;

/** As `clip`, but a path at the start keeps its file name. `tags` is the tag path of the text's line or record. */
export function shorten(text: string, most: number, tags: string): string {
  const [first = ""] = text.split("; ", 1);
  if (!isPath(first, tags)) return clip(text, most);
  const rest = text.slice(first.length);
  const shown = clipPath(readable(first), rest ? most / 2 : most);
  return shown + clip(rest, Math.max(most - shown.length, 1));
}

/** A part of a text, with no half of a character at either end. */
const partOf = (text: string, start: number, end?: number): string =>
  text.slice(start, end).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, "");

/** Two texts in about `most` characters each: the stretch in which they differ, with a few words on either side. */
function aroundDifference(texts: [string, string], most: number): string[] {
  const [one, other] = texts;
  const shortest = Math.min(one.length, other.length);
  let [start, fromEnd] = [0, 0];
  while (start < shortest && one[start] === other[start]) start++;
  while (fromEnd < shortest - start && one.at(-1 - fromEnd) === other.at(-1 - fromEnd)) fromEnd++;
  const context = Math.floor(most / 4);
  // A word that the cut goes through is left out, where that keeps half of the context.
  const [firstWord, lastWord] = [new RegExp(`^\\S{0,${context >> 1}} `), new RegExp(` \\S{0,${context >> 1}}$`)];
  return texts.map((text) => {
    const [from, to] = [Math.max(start - context, 0), Math.min(text.length - fromEnd + context, text.length)];
    let part = partOf(text, from, to);
    if (from > 0) part = `…${part.replace(firstWord, "")}`;
    if (to < text.length) part = `${part.replace(lastWord, "")}…`;
    return part.length <= most ? part : `${partOf(part, 0, most / 2)} … ${partOf(part, -most / 2)}`;
  });
}

/** Two paths, each with its file name, and with the place where their folders differ. */
function bothPaths(paths: [string, string], most: number): string[] {
  const decoded = paths.map(readable) as [string, string];
  const [one, other] = decoded[0] === decoded[1] ? paths : decoded;
  const parts = [splitPath(one), splitPath(other)];
  const folders = parts.map(([start]) => start) as [string, string];
  if (folders[0] === folders[1] || Math.max(one.length, other.length) <= most)
    return [clipPath(one, most), clipPath(other, most)];
  return aroundDifference(folders, most).map((start, at) => {
    const name = clipPath(parts[at]?.[1] ?? "", most);
    return start.endsWith("…") ? `${start}${folders[at]?.at(-1)}${name}` : start + name;
  });
}

/** "1903 → 30 APR 1903", with each side cut to about `most` characters. */
export function valuesOf({ path, before, after }: DiffDetail, most: number): string {
  if (!before || !after) {
    const text = before || after || "";
    if (text !== "Y" || !/^(INDI|FAM)\.(?!NOTE)[A-Z]+$/.test(path)) return shorten(text, most, path);
    return before === undefined || after === undefined ? "with no date or place" : "the mark that it happened";
  }
  const texts: [string, string] = [before, after];
  const isLong = Math.max(before.length, after.length) > most;
  const arePaths = texts.every((text) => isPath(text, path));
  const shown = arePaths ? bothPaths(texts, most) : isLong ? aroundDifference(texts, most) : texts;
  // A line break may be all that differs.
  return shown.map((text) => text.replaceAll("\n", " ↵ ")).join(" → ");
}
