import type { Branch } from "../extract/branch.js";
import type { Target } from "../grammar/versions.js";
import type { PageData, Row } from "../report/pages/page-data.js";
import type { DateOrder } from "../values/dates/typed/reading.js";

// What the offline page and its worker say to each other.

export type Task =
  | { kind: "check" }
  | { kind: "convert"; to: Target }
  | { kind: "redact" }
  | { kind: "extract"; branch: Branch }
  | { kind: "diff"; other: File };

export interface Request {
  task: Task;
  file: File;
  inputEncoding?: string;
  dateOrder?: DateOrder;
}

/** Something that the file leaves open. Each choice has its value for the option, and an example from the file. */
export interface Doubt {
  option: "inputEncoding" | "dateOrder";
  question: string;
  choices: { value: string; example: string }[];
}

export interface Outcome {
  /** Markup from report/, in which a file's text is escaped. */
  body: string;
  list?: { rows: Row[]; data: PageData };
  saved?: Blob;
  doubts?: Doubt[];
}

export type Reply = { progress: number } | { outcome: Outcome } | { failure: string };
