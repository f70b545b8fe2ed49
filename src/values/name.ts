import { tidy } from "./text.js";

export const NAME_PIECES: string[] = ["NPFX", "GIVN", "NICK", "SPFX", "SURN", "NSFX"];

/** Whether a personal name has no slashes or two, and is one line without tabs. */
export function isPersonalName(text: string): boolean {
  return /^[^/\t\n]*(?:\/[^/\t\n]*\/[^/\t\n]*)?$/.test(text);
}

// A name cannot hold a slash as text, and a space in its place would make other words of "w/o".
const asText = (part: string): string => part.replaceAll("/", "\u2215");

/** The nearest legal name. Unless it is known, the surname runs from a slash that begins a word to one that ends a word. */
export function mendName(text: string, surname = ""): string {
  const whole = tidy(text);
  if (isPersonalName(whole)) return whole;
  const known = surname === "" ? -1 : whole.lastIndexOf(`/${surname}/`);
  if (known >= 0)
    return `${asText(whole.slice(0, known))}/${asText(surname)}/${asText(whole.slice(known + surname.length + 2))}`;
  if (whole.endsWith(" //")) return `${asText(whole.slice(0, -3))} //`;
  const name = whole.replace(/\/{2,}(?=\p{L})|(?<=\p{L})\/{2,}/gu, "/");
  const open = name.search(/(?<!\S)\/(?=[^\s/])/);
  const length = open < 0 ? -1 : name.slice(open + 1).search(/(?<=\S)\/(?![^\s,])|\/$/);
  // Before 5.5, the closing slash could be left off at the end of the line.
  if (open >= 0 && open === name.lastIndexOf("/")) return `${asText(name.slice(0, open))}${name.slice(open)}/`;
  const unmarked = (part: string): string => asText(part.replace(/(?<!\S)\/(?=\S)|(?<=\S)\/(?!\S)/g, ""));
  if (length < 0) return unmarked(name);
  const close = open + 1 + length;
  return `${unmarked(name.slice(0, open))}/${asText(name.slice(open + 1, close))}/${unmarked(name.slice(close + 1))}`;
}

/** A name as a person would say it. */
export function displayName(text: string): string {
  return text.replace(/[\s/]+/g, " ").trim();
}

/** Lower case and without accents, for comparing. */
export function fold(text: string): string {
  return /[^\0-\x7f]/.test(text) ? text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase() : text.toLowerCase();
}
