import { TARGETS } from "../grammar/versions.js";
import { MATERIAL_NAMES } from "../subset/materials.js";
import { DATE_ORDERS } from "../values/dates/typed/reading.js";

// The options of a copy, each declared once. The command's flags, the library's types and checks, and what the offline
// page sends to its worker all come from these tables.

export interface Option<Value = unknown> {
  /** How the command line writes it: a bare flag, or one with a value, which a `repeated` one or a `list` may have often. */
  form: "flag" | "text" | "count" | "repeated" | "list";
  /** What the help calls its value, and what it says of it. */
  placeholder: string;
  help: string;
  choices?: readonly string[];
  /** What a value must be, for the error. */
  wanted: string;
  fits(value: unknown): value is Value;
}

export type Options = Record<string, Option>;

/** The object that a caller writes for a table. */
export type ValuesOf<Table> = { [Name in keyof Table]?: Table[Name] extends Option<infer Value> ? Value : never };

const isText = (value: unknown): value is string => typeof value === "string";

function flag(help: string): Option<boolean> {
  return { form: "flag", placeholder: "", help, wanted: "true or false", fits: (value) => typeof value === "boolean" };
}

function text(placeholder: string, help: string): Option<string> {
  return { form: "text", placeholder, help, wanted: "a string", fits: isText };
}

function choice<Value extends string>(placeholder: string, choices: readonly Value[], help: string): Option<Value> {
  const fits = (value: unknown): value is Value => choices.includes(value as Value);
  return { form: "text", placeholder, help, choices, wanted: `one of ${choices.join(", ")}`, fits };
}

function count(help: string, wanted: string, isRight: (value: number) => boolean): Option<number> {
  return {
    form: "count",
    placeholder: "n",
    help,
    wanted,
    fits: (value): value is number => Number(value) >= 0 && isRight(value as number),
  };
}

function people(help: string): Option<string[]> {
  const fits = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);
  return { form: "repeated", placeholder: "person", help, wanted: "a list of strings", fits };
}

function listOf<Value>({ fits, wanted, ...option }: Option<Value>): Option<Value[]> {
  return {
    ...option,
    form: "list",
    wanted: wanted.replace("one", "a list"),
    fits: (value): value is Value[] => Array.isArray(value) && value.every(fits),
  };
}

export const READ_OPTIONS = {
  as: text("version", "read as this version, or as gedc for the line syntax alone"),
  inputEncoding: text(
    "name",
    "read in this encoding: ansel, or any that iconv-lite knows, such as utf-16, 1250 or shift_jis",
  ),
};

/** Of `convert`, `redact` and `extract` alike. */
export const COPY_OPTIONS = {
  to: choice(
    "version",
    TARGETS,
    "the version to write; else a portable or partial copy keeps the file's own, or 5.5.1 for an older one",
  ),
  portable: flag("make a one-way copy that another program imports cleanly"),
  dateOrder: choice("order", DATE_ORDERS, "read 6.3.1921 with the day or the month first"),
};

/** Of a copy that is written where there is a disk. */
export const DISK_OPTIONS = {
  force: flag("replace a file that exists"),
  mediaDir: text("folder", "find the pictures here: link them in a .ged, or pack them in a .gdz"),
};

export const CONVERT_OPTIONS = {
  ...COPY_OPTIONS,
  encoding: choice("name", ["utf-8"] as const, "alone, change the encoding and nothing else"),
};

export const PART_OPTIONS = {
  ...COPY_OPTIONS,
  without: listOf(choice("kinds", MATERIAL_NAMES, "leave out any of these, with commas between them")),
};

export const REDACT_OPTIONS = {
  ...PART_OPTIONS,
  years: count("the age from which someone counts as dead (default: 100)", "a number, from 0 on", () => true),
  keep: people("keep this person, by name or identifier; may be repeated"),
  hide: people("hide this person, by name or identifier; may be repeated"),
};

export const EXTRACT_OPTIONS = {
  ...PART_OPTIONS,
  ancestors: people("keep this person and their ancestors, by name or identifier; may be repeated"),
  descendants: people("keep this person and their descendants, with their partners"),
  relatives: people("keep the descendants of this person's ancestors, with their partners"),
  generations: count("go only so far up or down: 1 is parents, or children", "a whole number", Number.isInteger),
};

/** The values that an object, such as the command's flags, has for the options of a table. */
export function pickOptions<Table extends object>(table: Table, values: object): ValuesOf<Table> {
  const entries = Object.keys(table).map((name) => [name, Reflect.get(values, name)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
