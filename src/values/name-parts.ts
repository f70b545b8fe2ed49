import { fold } from "./name.js";
import { remembered } from "./remembered.js";

/** A name in the parts that are compared. Each word is in lower case, without accents. */
export interface NameParts {
  given: readonly string[];
  surname: string;
}

export const PLACEHOLDER =
  /^(unknown|unk|unnamed|living|private|infant|baby|child|son|daughter|dau|twin|stillborn|nn|n|mr|mrs|miss|wife|husband|male|female|boy|girl|fnu|lnu)$/;

const WORD = /[\p{L}\p{N}]+/gu;

const foldedWords = (text: string): readonly string[] => fold(text).match(WORD) ?? [];

const splitUnmarked = remembered((name): [string, string] => {
  const words = foldedWords(name);
  return words.length > 1 ? [words.slice(0, -1).join(" "), words.at(-1) as string] : [words.join(), ""];
});

/** The text of a name's given names, and of its surname. With no slashes, the last of several words is the surname. */
export function splitName(name: string): readonly [string, string] {
  const open = name.indexOf("/");
  if (open < 0) return splitUnmarked(name);
  const close = name.indexOf("/", open + 1);
  if (close < 0) return [name.slice(0, open), name.slice(open + 1)];
  const after = close + 1 < name.length ? ` ${name.slice(close + 1).split("/", 1)[0]}` : "";
  return [name.slice(0, open) + after, name.slice(open + 1, close)];
}

/** None for a placeholder. */
export function givenNamesIn(text: string): readonly string[] {
  const words = foldedWords(text);
  return PLACEHOLDER.test(words[0] ?? "") && !(words[0] === "n" && words[1] !== "n") ? [] : words;
}

export function surnameIn(text: string): string {
  const surname = foldedWords(text).join("");
  return PLACEHOLDER.test(surname) ? "" : surname;
}

export function nameParts(name: string): NameParts {
  const [given, surname] = splitName(name);
  return { given: givenNamesIn(given), surname: surnameIn(surname) };
}
