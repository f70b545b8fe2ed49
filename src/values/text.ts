import { Ascii } from "../encoding/ascii.js";
import { cutShort } from "../encoding/strings.js";

/** A file's text for a message: on one line and not too long. */
export function clip(text: string, most = 60): string {
  const cut = text.length > most ? cutShort(text, most - 1) : text;
  return cut.includes("\n") ? cut.replaceAll("\n", " ") : cut;
}

export function quote(text: string): string {
  return `"${clip(text)}"`;
}

/** "a, b and c" */
export function listWithAnd(items: string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

export const firstLineOf = (text: string): string => text.trimStart().split("\n", 1)[0] ?? "";

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Trims, and makes each run of white space one space. */
export function tidy(text: string): string {
  // A loop settles most payloads sooner than a regular expression could start.
  let last = Ascii.space;
  let at = 0;
  for (; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit < Ascii.space || unit > 126 || (unit === Ascii.space && last === Ascii.space)) break;
    last = unit;
  }
  return at === text.length && last !== Ascii.space ? text : text.trim().replace(/\s+/g, " ");
}
