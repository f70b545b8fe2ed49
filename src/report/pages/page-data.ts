/** A finding or a change, as the page lists it. */
export interface Row {
  kind: string;
  level: string;
  /** A position in the list of files. */
  file: number;
  /** 0 if it is about no one line. */
  line: number;
  /** Whom it is about: a name, and an identifier. */
  subject: string;
  record: string;
  message: string;
  help: string;
  /** The quoted line, in three parts around the fault; or a change's lines before and after; or nothing. */
  quote: string[];
  /** What else to say beside its place, such as a finding's severity. */
  remark?: string;
  /** The clause of the specification, and a link to it if there is one. */
  clause?: [section: string, url?: string];
  /** Set if it can be ticked off: a hash that is the same in the report of the next export. */
  key?: string;
}

const FIELDS = [
  "kind",
  "level",
  "file",
  "line",
  "subject",
  "record",
  "message",
  "help",
  "quote",
  "remark",
  "clause",
  "key",
] as const;

/** Without its field names, which would be a third of a page of 50,000 rows. */
export function packRow(row: Row): unknown[] {
  const packed = FIELDS.map((field) => row[field]);
  return packed.slice(0, packed.findLastIndex((value) => value !== undefined) + 1);
}

export function unpackRow(packed: unknown[]): Row {
  return Object.fromEntries(FIELDS.map((field, at) => [field, packed[at]])) as unknown as Row;
}

export interface PageData {
  files: string[];
  /** A plain sentence for each kind, in the order of the chart. */
  kinds: Record<string, string>;
  /** What one row is called. */
  noun: string;
  /** The code to show for a kind, in place of its name. */
  codes?: Record<string, string>;
  /** For kinds that have no code for a user to look up. */
  hidesCodes?: boolean;
  /** A kind whose rows are shown from the start. */
  openKind?: string;
  /** The kinds that have more rows than the offline page can hold. */
  cutKinds?: Record<string, { listed: number; total: number }>;
}

export interface RowList {
  rows: Row[];
  data: PageData;
}

/** What the build makes of src/web/report.ts. */
export interface PageAssets {
  script: string;
  style: string;
}
