import { type Controls, LIBRARY_CONTROLS } from "./controls.js";

/** Why a job could not be done. These names are stable, and later releases may add others. */
export type FailureCode =
  | "invalid-argument"
  | "invalid-config"
  | "not-gedcom"
  | "invalid-archive"
  | "past-limit"
  | "merge-conflict"
  | "unknown-person"
  | "ambiguous-person"
  | "cannot-read"
  | "cannot-write"
  | "output-exists"
  | "changed-meanwhile"
  | "failed";

/** The job could not be done. The message is one line, written for the user. */
export class GedcomError extends Error {
  override name = "GedcomError";
  readonly code: FailureCode;

  constructor(message?: string, options?: ErrorOptions & { code?: FailureCode }) {
    super(message, options);
    this.code = options?.code ?? "failed";
  }
}

const wordings = new WeakMap<GedcomError, (controls: Controls) => string>();

/** A message that names an option is a function, so that each front end can name its own. */
export function errorOf(code: FailureCode, words: string | ((controls: Controls) => string)): GedcomError {
  if (typeof words === "string") return new GedcomError(words, { code });
  const error = new GedcomError(words(LIBRARY_CONTROLS), { code });
  wordings.set(error, words);
  return error;
}

export const messageFor = (error: GedcomError, controls: Controls): string =>
  wordings.get(error)?.(controls) ?? error.message;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
