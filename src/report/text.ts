import type { Counts, Finding } from "../check/finding.js";
import { hex } from "../encoding/codec.js";

// What a terminal, a log or a parser might obey: controls, line separators, and marks that turn text round.
const ACTIVE = /[\0-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff]|\p{Surrogate}|##\[/gu;

/** A file's text, so that it is shown and never obeyed. */
export function visible(text: string): string {
  return text.replace(ACTIVE, (found) => {
    const point = found.charCodeAt(0);
    // CI runners take ##[ for a command anywhere in a line.
    if (found === "##[") return "##\\[";
    return point < 0x20 ? String.fromCharCode(0x2400 + point) : `<U+${hex(point, 4)}>`;
  });
}

/** For a path that may begin a line, where GitHub would take :: for a command. */
export function visiblePath(path: string): string {
  return visible(/^\s*::/.test(path) ? `./${path}` : path);
}

export function toJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]|(?<=##)\[/g,
    (found) => `\\u${hex(found.charCodeAt(0), 4)}`,
  );
}

/** For XML and HTML, in text and in attributes. */
export function escapeMarkup(text: string): string {
  return visible(text).replace(/[&<>"']/g, (found) => `&#${found.charCodeAt(0)};`);
}

/** Loading Intl for this would add a sixth to start-up. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

/** A count's words, from a text with braces for one and many: "link{s} that lead{s|} to no record". */
export function inflect(count: number, counted: string): string {
  return counted.replace(/\{(?:([^{}|]*)\|)?([^{}|]*)\}/g, (_, one = "", many: string) => (count === 1 ? one : many));
}

export const counting = (count: number, counted: string): string => `${grouped(count)} ${inflect(count, counted)}`;

export const sumOf = (items: { count: number }[]): number => items.reduce((sum, { count }) => sum + count, 0);

export function tally({ error, warning, info }: Counts): string {
  const parts = [
    error && plural(error, "error"),
    warning && plural(warning, "warning"),
    info && plural(info, "notice"),
  ];
  return parts.filter(Boolean).join(", ") || "no findings";
}

/** The message with whom it is about and its remedy, for formats that have one field for all three. */
export function fullMessage({ message, subject, record, help }: Finding): string {
  const about = [subject, record].filter(Boolean).join(" ");
  return visible(`${about && `${about}: `}${message.replace(/\.$/, "")}. Help: ${help}`);
}

/** With forward slashes and no leading "./", as CI services want. */
export function repositoryPath(path: string): string {
  return path.replaceAll("\\", "/").replace(/^(\.\/)+/, "");
}

/** Puts commas between JSON values that are written one at a time. */
export function separator(indent: string): () => string {
  let isFirst = true;
  return () => {
    const text = `${isFirst ? "" : ","}\n${indent}`;
    isFirst = false;
    return text;
  };
}

export type Paint = (style: "red" | "yellow" | "cyan" | "green" | "bold" | "dim", text: string) => string;
