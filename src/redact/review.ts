import { detach } from "../encoding/strings.js";
import type { Subset } from "../subset/subset.js";
import type { Structure } from "../syntax/structure.js";
import type { People, Why } from "./people.js";
import { MASK } from "./text/masks.js";

/** What to read before a copy is published. It names the hidden, and so is as private as the original. */
export interface Review {
  hidden: HiddenEntry[];
  /** A trace of someone is likeliest in a text that named them. */
  texts: MaskedText[];
}

export interface HiddenEntry {
  /** The identifier and line in the original. */
  record?: string;
  line: number;
  /** The name with its years, such as "Ada Quill (b. 1961)". */
  subject?: string;
  why: Why;
  reason: string;
}

export interface MaskedText {
  /** The identifier in the copy. */
  record?: string;
  /** The person or family in whose record it stands. */
  subject?: string;
  path: string;
  /** All of the text, as the copy has it. */
  text: string;
}

export function hiddenEntries({ tree: { index } }: Subset, { hidden }: People): HiddenEntry[] {
  return [...hidden].map(([person, { why, reason }]) => ({
    record: index.xref(person),
    line: index.line(person),
    subject: index.subject(person),
    why,
    reason,
  }));
}

/** Hands over each line of a record that has a mask in it. */
export function findMasked(line: Structure, onMasked: (line: Structure) => void): void {
  if (line.payload.includes("[") && MASK.test(line.payload)) onMasked(line);
  for (const child of line.children) findMasked(child, onMasked);
}

export function describeMasked({ record, path, payload }: Structure, subject: string | undefined): MaskedText {
  return { record: record.xref && detach(record.xref), subject, path, text: detach(payload) };
}
