import { CommanderError } from "commander";
import { causeOf, errorCode } from "../node/failure.js";
import { removeAllTemporaries } from "../node/temporary.js";
import { createProgram } from "./program.js";
import { clearProgress } from "./progress.js";
import { complain, describeFailure, ReaderGone } from "./terminal.js";

/** Runs one command line, and gives its exit code. */
export async function run(words: string[]): Promise<number> {
  let exitCode = 0;
  try {
    await createProgram((code) => {
      exitCode = code;
    }).parseAsync(words, { from: "user" });
    return exitCode;
  } catch (error) {
    if (!(error instanceof CommanderError || error instanceof ReaderGone)) complain(describeFailure(error));
    return error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  }
}

function tidyUpAtEnd(): void {
  for (const [signal, number] of Object.entries({ SIGHUP: 1, SIGINT: 2, SIGTERM: 15 })) {
    process.once(signal, () => {
      clearProgress();
      removeAllTemporaries();
      // With the handler gone, the signal ends the process as the shell expects.
      if (process.platform !== "win32") process.kill(process.pid, signal);
      // But not process 1 of a container, which the kernel shields from it.
      process.exit(128 + number);
    });
  }
  process.on("exit", removeAllTemporaries);
}

/** Runs this process's own command line, and ends it. */
export async function main(): Promise<void> {
  tidyUpAtEnd();
  // Commander prints help by itself, and a reader that has seen enough of it is no failure.
  let lostOutput: unknown;
  process.stderr.on("error", () => {});
  process.stdout.on("error", (error) => {
    if (errorCode(error) !== "EPIPE") lostOutput = error;
  });
  process.once("beforeExit", () => {
    if (lostOutput && !process.exitCode) {
      complain(`cannot write the output: ${causeOf(lostOutput)}`);
      process.exitCode = 2;
    }
    // All is written by then, and this spares Node taking the heap apart.
    process.exit();
  });
  process.exitCode = await run(process.argv.slice(2));
}
