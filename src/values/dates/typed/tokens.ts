import { opensPhrase, piecesOf, plainForm, sensesOf, type WordKind } from "../../words/vocabulary.js";
import { GREGORIAN } from "../calendars.js";
import { ASIAN_DATE, asianValue, HEBREW_NUMERAL, hebrewValue, romanValue } from "./numerals.js";

/** One meaning of one part of a typed date. */
export interface Token {
  kind: WordKind | "number" | "roman" | "sign" | "blank" | "extension";
  /** Digits, a sign or a blank as written, or GEDCOM's word. */
  value: string;
  /** As in a sense. */
  languages: string[];
}

const ANY = [""];
/** In old registers 7bris is September, and so on to December. */
const LATE_MONTHS = ["vii", "viii", "ix", "x"];
const LONGEST_PHRASE = 4;
const MOST_CHOICES = 256;
const NOT_IN_DATES: Token["kind"][] = ["male", "female", "yes", "no", "unmarried", "living"];

/** Other ways to write `__` for a part that is not known, with Latin or Cyrillic x. One x is October, and dashes beside a bare year are an open range. */
const BLANK =
  /(?<!\p{L})[x\u0445]{2,}(?!\p{L})|\*{2,}|(?<=[./])-{2,}|-{2,}(?=[./])|(?<=[^\s?_x] )-{2,}(?= )|^-{2,}(?= (?!\d{3}))/gu;
/** In `_MAY 1724`, the underscore begins no extension. */
const BLANK_BEFORE_MONTH = new RegExp(`_(?=(${GREGORIAN.months.join("|")})(?![a-z]))`, "gi");

/** Puts other scripts' numerals in digits, calendar escapes in words, and blanks in one form. */
function respell(text: string): string {
  // As a calendar it has capitals. "Unknown 1945" lacks only its day.
  return plainForm(text.replace(/\bUNKNOWN(?= +[_\d])/g, "_$&"))
    .replace(ASIAN_DATE, (_, year: string, month?: string, day?: string) =>
      month ? ` ${asianValue(year)}.${asianValue(month)}.${asianValue(day)} ` : ` ${asianValue(year)} `,
    )
    .replace(HEBREW_NUMERAL, (numeral) => ` ${hebrewValue(numeral)} `)
    .replace(
      /(?<!@)@{1,2}#d?([a-z _]{1,12})@{1,2}/g,
      (_, name: string) => ` ${/^(roman|unknown)$/.test(name) ? "_" : ""}${name} `,
    )
    .replace(/\broman(?= +[_\d])/g, "_roman")
    .replace(/\(\?\)|׳/g, (found) => (found === "׳" ? " " : "?"))
    .replace(/^\+(?=\d{4}-\d\d-)/, "")
    .replace(/\b(7|8|9|10)(?=b(re|er|ris)\b)/g, (number) => LATE_MONTHS[Number(number) - 7] ?? "")
    .replace(BLANK, " _ ")
    .replace(BLANK_BEFORE_MONTH, "_ ")
    .replaceAll("〜", "-")
    .replace(/(?<=\d ?)~(?= ?\d)/g, "-");
}

function meaningsOf(piece: string): Token[] {
  const token = (kind: Token["kind"], value: string): Token[] => [{ kind, value, languages: ANY }];
  if (/^\d/.test(piece)) return token("number", piece);
  if (piece === "-" || piece === "/") return token("sign", piece);
  if (/^[_?]+$/.test(piece)) return token("blank", piece);
  if (piece.startsWith("_")) return token("extension", piece.toUpperCase());
  return romanValue(piece) > 0 ? token("roman", piece) : [];
}

/** For each word, number and sign, all that it may mean. Gives undefined if any is unknown. */
function lookUp(pieces: string[]): Token[][] | undefined {
  const found: Token[][] = [];
  for (let at = 0; at < pieces.length; ) {
    let length = opensPhrase(pieces[at] ?? "") ? Math.min(LONGEST_PHRASE, pieces.length - at) : 1;
    const known = (): Token[] =>
      sensesOf(pieces.slice(at, at + length).join(" ")).filter(({ kind }) => !NOT_IN_DATES.includes(kind));
    while (length > 1 && known().length === 0) length--;
    const meanings = length > 1 ? known() : [...known(), ...meaningsOf(pieces[at] ?? "")];
    if (meanings.length === 0) return undefined;
    found.push(meanings);
    at += length;
  }
  return found;
}

/** Each way to give every part of a text one meaning. There is none if a word is unknown. */
export function tokenizations(text: string): Token[][] {
  const parts = lookUp(piecesOf(respell(text)));
  if (!parts || parts.reduce((count, meanings) => count * meanings.length, 1) > MOST_CHOICES) return [];
  return parts.reduce<Token[][]>(
    (ways, meanings) => ways.flatMap((way) => meanings.map((token) => [...way, token])),
    [[]],
  );
}

export function isInLanguage(tokens: Token[], language: string): boolean {
  return tokens.every(({ languages }) => languages.includes("") || languages.includes(language));
}
