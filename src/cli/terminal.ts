import { COMMAND_CONTROLS } from "../io/controls.js";
import { GedcomError, messageFor } from "../io/failure.js";
import type { Write } from "../io/write.js";
import { writeAtomically } from "../node/atomic-file.js";
import { causeOf, errorCode } from "../node/failure.js";
import { SavedMeanwhile } from "../node/unchanged.js";
import type { Paint } from "../report/text.js";
import { visible, visiblePath } from "../report/text.js";
import { clearProgress } from "./progress.js";

/** Standard output cannot be written, so there is no use in going on to the next file. */
export class OutputClosed extends GedcomError {}

/** The reader of a pipe has seen enough, as `head` has. That needs no message. */
export class ReaderGone extends OutputClosed {}

/** One bad file does not stop the others. But if the only file was saved meanwhile, not even a report is written. */
export const endsRun = (error: unknown, jobs: unknown[]): boolean =>
  error instanceof OutputClosed || (error instanceof SavedMeanwhile && jobs.length === 1);

/** Waits until the stream has taken each piece, which holds the producer back behind a slow reader. */
export const writeOut: Write = (data) => {
  if (data.length === 0) return undefined;
  if (process.stdout.isTTY) clearProgress();
  // The callback gets the error too.
  if (process.stdout.listenerCount("error") === 0) process.stdout.on("error", () => {});
  return new Promise((resolve, reject) => {
    process.stdout.write(data, (error) =>
      error
        ? reject(
            new (errorCode(error) === "EPIPE" ? ReaderGone : OutputClosed)(
              `cannot write the output: ${causeOf(error)}`,
            ),
          )
        : resolve(),
    );
  });
};

export const isStandardOutput = (path: string | undefined): path is "-" | undefined =>
  path === undefined || path === "-";

/** Has `produce` write where `-o` says: to a file, or with `-` or no name to standard output. */
export function writeTo<T>(path: string | undefined, produce: (write: Write) => Promise<T>): Promise<T> {
  return isStandardOutput(path) ? produce(writeOut) : writeAtomically(path, produce);
}

export function writeError(text: string): void {
  clearProgress();
  if (process.stderr.listenerCount("error") === 0) process.stderr.on("error", () => {});
  process.stderr.write(text);
}

/** One line that names the cause. An error of our own making says so, and still shows no stack. */
export function describeFailure(error: unknown): string {
  return error instanceof GedcomError
    ? messageFor(error, COMMAND_CONTROLS)
    : `internal error, please report it: ${causeOf(error)}`;
}

export function complain(message: string, path?: string): void {
  // A message may end in a list. No other line break may pass, since it could come from a file.
  const lines = message.split("\n  - ").map(visible).join("\n  - ");
  writeError(`gedcom: ${path === undefined ? "" : `${visiblePath(path)}: `}${lines}\n`);
}

/** The flag decides; then FORCE_COLOR, then NO_COLOR, then whether it is a terminal. */
export async function painterFor(flag: boolean | undefined, isTerminal: boolean): Promise<Paint> {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const forced = FORCE_COLOR === undefined ? undefined : FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  if (!(flag ?? forced ?? (!NO_COLOR && isTerminal && TERM !== "dumb"))) return (_, text) => text;
  const chalk = new (await import("chalk")).Chalk({ level: 1 });
  return (style, text) => chalk[style](text);
}
