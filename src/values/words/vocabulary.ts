import { CALENDARS } from "../dates/calendars.js";
import { fold } from "../name.js";
import { remembered } from "../remembered.js";
import * as tables from "./index.js";
import { type Language, listed, type Qualifiers } from "./language.js";
import generated from "./months.json" with { type: "json" };

const KEYWORDS: Record<keyof Qualifiers, string> = {
  about: "ABT",
  estimated: "EST",
  calculated: "CAL",
  before: "BEF",
  after: "AFT",
  between: "BET",
  from: "FROM",
  until: "TO",
};
const JOINTS = ["and", "to", "or"] as const;
const PLAIN = [
  "opening",
  "either",
  "year",
  "ordinal",
  "filler",
  "part",
  "quarter",
  "bce",
  "ce",
  "male",
  "female",
  "yes",
  "no",
  "unmarried",
  "living",
] as const;

export type WordKind = (typeof PLAIN)[number] | "month" | "keyword" | "trailing" | "joint" | "calendar";

/** One meaning of a word or phrase. */
export interface Sense {
  kind: WordKind;
  /** GEDCOM's word for it, where it has one. */
  value: string;
  /** The tags of the languages in which it means this. "" stands for all. */
  languages: string[];
}

export const LANGUAGES: Language[] = Object.values(tables);
const GENERATED: Record<string, { months: Record<string, string>; weekdays: string } | undefined> = generated;

// Han and Hangul are written without spaces, so each of their characters is a piece.
const PIECE = /\d+|_[a-z][a-z\d_]*|_+|[\p{sc=Han}\p{sc=Hangul}]|[^\P{L}\p{sc=Han}\p{sc=Hangul}]+|\?+|[^\s.,'’]/gu;

/** In lower case, and without what writers vary: accents, the width of digits, the kind of dash. */
export function plainForm(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text.toLowerCase();
  const folded = fold(text.normalize("NFKC")).normalize("NFC");
  return folded
    .replace(/[\u2010-\u2015\u2212\u05be]/g, "-")
    .replaceAll("ı", "i")
    .replaceAll("ς", "σ")
    .replaceAll("ł", "l");
}

/** The words, numbers and signs of a text in its plain form. */
export function piecesOf(plain: string): string[] {
  return plain.match(PIECE) ?? [];
}

/** The names of a language's months, by GEDCOM's month. */
export function monthsOf({ tag, months = {}, monthPrefix }: Language): [month: string, word: string][] {
  return [GENERATED[tag]?.months ?? {}, months].flatMap((table) =>
    Object.entries(table).flatMap(([month, words]) =>
      listed(words)
        .flatMap((word) => (monthPrefix && !/^\w/.test(word) ? [word, monthPrefix + word] : [word]))
        .map((word): [string, string] => [month, word]),
    ),
  );
}

function build(languages: Language[]): Map<string, Sense[]> {
  const senses = new Map<string, Sense[]>();
  const add = (words: string[], kind: WordKind, value: string, language: string): void => {
    for (const word of words) {
      const key = piecesOf(plainForm(word)).join(" ");
      const known = senses.get(key) ?? [];
      senses.set(key, known);
      const same = known.find((sense) => sense.kind === kind && sense.value === value);
      if (same) same.languages.push(language);
      else known.push({ kind, value, languages: [language] });
    }
  };
  for (const { name, months } of CALENDARS.values()) {
    add([name.replace("_", " "), name], "calendar", name, "");
    for (const month of months) add([month], "month", month, "");
  }
  for (const keyword of [...Object.values(KEYWORDS), "INT"]) add([keyword], "keyword", keyword, "");
  for (const joint of ["AND", "TO"]) add([joint], "joint", joint, "");
  for (const language of languages) {
    const { tag } = language;
    for (const [month, word] of monthsOf(language)) add([word], "month", month, tag);
    add(listed(GENERATED[tag]?.weekdays), "filler", "", tag);
    for (const [name, keyword] of Object.entries(KEYWORDS) as [keyof Qualifiers, string][]) {
      add(listed(language[name]), "keyword", keyword, tag);
      add(listed(language.following?.[name]), "trailing", keyword, tag);
    }
    for (const joint of JOINTS) add(listed(language[joint]), "joint", joint.toUpperCase(), tag);
    for (const kind of PLAIN) add(listed(language[kind]), kind, "", tag);
  }
  return senses;
}

let built: Map<string, Sense[]> | undefined;
let openings: Set<string> | undefined;

function vocabulary(): Map<string, Sense[]> {
  built ??= build(LANGUAGES);
  return built;
}

/** What some pieces, joined by spaces, may mean. */
export function sensesOf(phrase: string): Sense[] {
  return vocabulary().get(phrase) ?? [];
}

/** Whether some phrase of several pieces begins with this one. */
export function opensPhrase(piece: string): boolean {
  openings ??= new Set(
    [...vocabulary().keys()].filter((key) => key.includes(" ")).map((phrase) => phrase.slice(0, phrase.indexOf(" "))),
  );
  return openings.has(piece);
}

const sensesOfText = remembered((text) => sensesOf(piecesOf(plainForm(text)).join(" ")));

/** Whether the whole of a text is a word of that kind, in any language. */
export function means(text: string, kind: WordKind): boolean {
  return text.length < 40 && sensesOfText(text).some((sense) => sense.kind === kind);
}
