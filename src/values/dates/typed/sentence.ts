import { completeYear } from "../date.js";
import type { DateValue } from "../date-value.js";
import { readOneDate, shapeOf } from "./one-date.js";
import { APPROXIMATE, readRange } from "./ranges.js";
import { type DateHints, type DateReading, lowest } from "./reading.js";
import { isInLanguage, type Token } from "./tokens.js";

const EMPTY: Token["kind"][] = ["filler", "year", "ordinal", "part"];

/** Takes the qualifiers off both ends, and gives the one that they add up to. */
function takeKeyword(tokens: Token[]): string | undefined {
  const found = new Set<string>();
  const hasJoint = (value: string): boolean => tokens.some((token) => token.kind === "joint" && token.value === value);
  if (tokens[0]?.kind === "either" && hasJoint("OR")) tokens.shift();
  if (tokens[0]?.kind === "opening" && hasJoint("TO")) tokens[0] = { ...tokens[0], kind: "keyword", value: "FROM" };
  // "@#DJULIAN@ ABT 1567" names its calendar too early.
  if (tokens[0]?.kind === "calendar" && tokens[1]?.kind === "keyword") tokens.splice(0, 2, tokens[1], tokens[0]);
  // What follows BET or FROM qualifies only the range's first end.
  if (
    tokens[1]?.kind === "keyword" &&
    /^(BET|FROM)$/.test(tokens[0]?.value ?? "") &&
    tokens[0]?.value !== tokens[1].value
  )
    return tokens.shift()?.value;
  while (tokens[0]?.kind === "keyword") found.add(tokens.shift()?.value ?? "");
  const trailing = tokens.at(-1)?.kind === "trailing" ? tokens.pop()?.value : undefined;
  if (trailing) found.add(trailing === "TO" && hasJoint("TO") ? "FROM" : trailing);
  const [keyword = "", other] = found;
  if (other === undefined) return keyword;
  return [...found].every((word) => APPROXIMATE.test(word)) ? "ABT" : undefined;
}

/** 1850-03 is March. 1901-05 may also be the years to 1905, which hold that May. */
function readYearAndMonth(keyword: string, tokens: Token[], hints: DateHints): DateReading | undefined {
  const [year, month] = [tokens[0], tokens.at(-1)];
  if (!year || !month || year.value.length !== 4) return undefined;
  const ahead = completeYear(Number(year.value), month.value) - Number(year.value);
  if (tokens.length === 3 && ahead > 0 && ahead <= 12) {
    const range = readRange(keyword, tokens, hints);
    return range && { ...range, fidelity: "part" };
  }
  // With only a space or a full stop between them, the number may be a day.
  const reading = readSingle(keyword, tokens.length === 3 ? [year, month, { ...month, value: "0" }] : [year], hints);
  return reading && { ...reading, fidelity: tokens.length === 3 ? "whole" : "part" };
}

function readSingle(keyword: string, tokens: Token[], hints: DateHints): DateReading | undefined {
  const one = keyword === "BET" ? undefined : readOneDate(tokens, hints);
  if (!one) return undefined;
  const { date, until, fidelity, order } = one;
  if (until && keyword === "") return { value: { keyword: "BET", first: date, second: until }, fidelity };
  const first =
    until && /^(BEF|TO)$/.test(keyword) ? until : until && APPROXIMATE.test(keyword) ? { ...date, month: "" } : date;
  return { value: { keyword: keyword as DateValue["keyword"], first }, fidelity: until ? "part" : fidelity, order };
}

function readBody(keyword: string, tokens: Token[], hints: DateHints): DateReading | undefined {
  const shape = shapeOf(tokens);
  const [, digits] = tokens;
  // A minus sign. With four digits it is as likely to be an open range.
  if (shape === "-Y" && digits?.value.length === 3) {
    const reading = readSingle(keyword, [digits, { ...digits, kind: "bce" }], hints);
    return reading && { ...reading, fidelity: "whole" };
  }
  const last = Number(tokens.at(-1)?.value);
  const mayEndInMonth = /^Y[-/]?d$/.test(shape) && last >= 1 && last <= 12 && !/^(BET|FROM)$/.test(keyword);
  return readSingle(keyword, tokens, hints) ?? (mayEndInMonth ? readYearAndMonth : readRange)(keyword, tokens, hints);
}

/** "Mar Abt 1880" is some March near 1880, which is not near March 1880. So the day and month are taken off. */
function takeBeforeAbout(tokens: Token[]): boolean {
  const qualifier = tokens.at(-2);
  const isAbout = qualifier?.kind === "keyword" && APPROXIMATE.test(qualifier.value);
  if (!isAbout || !/^([d?]?M|M[d?])xY$/.test(shapeOf(tokens))) return false;
  tokens.splice(0, tokens.length - 2);
  return true;
}

/** Reads tokens that each have one meaning. Every one must find a place. */
export function readSentence(all: Token[], hints: DateHints): DateReading | undefined {
  const isOrdinalOfDay = (at: number): boolean => all[at - 1]?.kind === "number" && Number(all[at - 1]?.value) <= 31;
  if (all.some(({ kind }, at) => kind === "ordinal" && !isOrdinalOfDay(at))) return undefined;
  const tokens = all.filter(({ kind }) => !EMPTY.includes(kind));
  const hasLostMonth = takeBeforeAbout(tokens);
  const keyword = takeKeyword(tokens);
  // In "185?" the mark may stand for a digit.
  const isDoubted = /^\?/.test(tokens.at(-1)?.value ?? "") && /^[\da-z]{4}$/.test(tokens.at(-2)?.value ?? "");
  if (isDoubted) tokens.pop();
  const reading = keyword === undefined ? undefined : readBody(isDoubted && !keyword ? "ABT" : keyword, tokens, hints);
  if (!reading) return undefined;
  const isVague = isDoubted || hasLostMonth || all.some(({ kind }) => kind === "part");
  const isEnglish = isInLanguage(all, "en") && !all.some(({ kind }) => kind === "either");
  return { ...reading, fidelity: lowest(reading.fidelity, isVague ? "part" : isEnglish ? "spelling" : "whole") };
}
