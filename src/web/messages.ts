import type { CONVERT_OPTIONS, EXTRACT_OPTIONS, READ_OPTIONS, REDACT_OPTIONS, ValuesOf } from "../api/options.js";
import type { ListedPerson } from "../api/people.js";
import type { RowList } from "../report/pages/page-data.js";
import type { QUESTIONS } from "./controls.js";

// What the offline page and its worker say to each other.

export type Reading = ValuesOf<typeof READ_OPTIONS>;

export type CopyTask = { savedAs: string } & (
  | { kind: "convert"; options: ValuesOf<typeof CONVERT_OPTIONS> }
  | { kind: "redact"; options: ValuesOf<typeof REDACT_OPTIONS> }
  | { kind: "extract"; options: ValuesOf<typeof EXTRACT_OPTIONS>; branch: string }
);

export type Task = { kind: "check" } | { kind: "people" } | { kind: "diff"; other: File; reading: Reading } | CopyTask;

export interface Request {
  task: Task;
  file: File;
  reading: Reading;
  /** Of the file as it was first read. */
  checksum?: number;
}

export interface Choice {
  value: string;
  /** Text from the file, as this choice reads it. */
  example: string;
  remark?: string;
}

/** Something that a file leaves open. The first choice holds until the user makes another. */
export interface Doubt {
  topic: keyof typeof QUESTIONS;
  explanation: string;
  choices: Choice[];
  /** Those that are shown only on request. */
  unlikely?: Choice[];
}

export interface View {
  /** Markup from report/, in which a file's text is escaped. */
  body: string;
  list: RowList;
  doubts: Doubt[];
  saved?: Blob;
}

export type Outcome = View | { people: ListedPerson[] };

export interface Done {
  outcome: Outcome;
  checksum: number;
}

export type Reply = { progress: number } | Done | { failure: string };
