import type { Structure } from "../syntax/structure.js";
import { plainText } from "../values/html.js";
import { capitalise } from "../values/text.js";
import type { ProgramTag } from "./program-tag.js";

/** An element that holds text and no other element. */
const XML_FIELD = /<(\w{1,40})>([^<]*)<\/\1>/g;
/** Where a sentence has a name, a date or a place filled in. */
const SLOT = /\{[^{}]{0,99}\}|<?\[[^[\]]{0,99}\]>?/g;
/** The fields of Ancestry's XML that need no label. */
const STORY = /^(content|line|transcription|text)$/i;

function wordsOfXml(xml: string): string {
  const fields = [...xml.matchAll(XML_FIELD)].map(([, name = "", value = ""]) => ({ name, text: plainText(value) }));
  return fields
    .filter(({ text }) => /\p{L}/u.test(text) && !/^(true|false)$/i.test(text))
    .map(({ name, text }) => (STORY.test(name) ? text : `${capitalise(name)}: ${text}`))
    .join("\n");
}

/** What a person would read in the value of a program's tag; "" for a sentence with no word of its own. */
export function wordsOfValue({ payload }: Structure, row: ProgramTag | undefined): string {
  if (row?.format === "xml" && payload.startsWith("<")) return wordsOfXml(payload);
  if (row?.format !== "sentence") return payload.trim() === "" ? "" : payload;
  const sentence = payload.replace(SLOT, "…").replace(/…(\s*…)+/g, "…");
  return /\p{L}{4}/u.test(sentence) ? sentence.trim() : "";
}

/** What the user typed into a template, as "Page: 42". RootsMagic keeps that under the template's own tag. */
export function fieldsOf(template: Structure, row: ProgramTag): { name: string; value: string }[] {
  return (row.format === "fields" ? template.all("FIELD") : [])
    .map((field) => ({ name: field.text("NAME"), value: field.text("VALUE") }))
    .filter(({ value }) => value !== "");
}

const FLAG = /^(y|n|yes|no|true|false|on|off|none|null|ja|nein|oui|non)$/i;
const TIME_STAMP = /^[^\n]{6,20}\d:\d\d:\d\d[^\n]{0,12}$/;
const LINK = /^(https?:\/\/|www\.)\S|^[^@\s]+@[^@\s]+\.\w+$/i;
/** Letters as a language has them: in one case, after at most a capital or two, as in McKay. */
const WORD = /^(\p{Lu}{2,20}|(\p{Lu}?[\p{Ll}\p{M}]{1,40}){1,2}|[\p{Lo}\p{Lm}\p{M}]+)$/u;

/** The start of a long value shows whether it is words. */
const LONGEST_JUDGED = 2000;

/** Whether a value is words, and not a flag, a number, a stamp or a code such as 7F3A-91C2. */
export function isWords(value: string): boolean {
  const text = value.slice(0, LONGEST_JUDGED).trim();
  if (FLAG.test(text) || TIME_STAMP.test(text)) return false;
  const isWord = (part: string): boolean => (part.length > 1 || /\p{Lo}/u.test(part)) && WORD.test(part);
  // A run of characters with a digit in it is a code, whatever letters it has.
  const holdsWord = (run: string): boolean =>
    /\p{Lo}/u.test(run) || (!/[\d_=]/.test(run) && run.split(/[^\p{L}\p{M}]+/u).some(isWord));
  return LINK.test(text) || text.split(/\s+/).some(holdsWord);
}
