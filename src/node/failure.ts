import { GedcomError, messageOf } from "../io/failure.js";

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "part of the path is not a folder",
  EISDIR: "it is a folder",
  EEXIST: "a file of that name is in the way",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is larger than the system allows",
  EPIPE: "the pipe was closed",
  ELOOP: "its links form a loop",
  ENAMETOOLONG: "the name is too long",
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/** Node puts U+FFFD in place of the bytes of a name that are not UTF-8, and then cannot find it. */
export const isOfUndecodableName = (error: unknown): boolean =>
  errorCode(error) === "ENOENT" && String((error as { path?: string }).path).includes("\ufffd");

export function causeOf(error: unknown): string {
  if (isOfUndecodableName(error)) return "its name is not in UTF-8; rename it";
  return CAUSES[errorCode(error) ?? ""] ?? messageOf(error);
}

/** A system error as "<doing>: <cause>". */
export function failure(doing: string, error: unknown): GedcomError {
  return error instanceof GedcomError
    ? error
    : new GedcomError(`${doing}: ${causeOf(error)}`, {
        code: doing.startsWith("cannot read") ? "cannot-read" : "cannot-write",
        cause: error,
      });
}

/** Runs a file operation, and throws its `failure`. */
export function attempt<T>(doing: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw failure(doing, error);
  }
}

export function succeeds(operation: () => void): boolean {
  try {
    operation();
    return true;
  } catch {
    return false;
  }
}
