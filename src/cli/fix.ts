import { realpathSync, statSync } from "node:fs";
import flavour from "node:path";
import type { Settings } from "../api/config.js";
import { withFixes } from "../api/fix.js";
import type { LintOptions } from "../api/lint.js";
import type { Fix } from "../check/finding.js";
import { bytesOf } from "../check/fix.js";
import type { Codec } from "../encoding/codec.js";
import { GedcomError } from "../io/failure.js";
import { rewrite } from "../node/atomic-file.js";
import { attempt } from "../node/failure.js";
import { withSource } from "../node/input.js";
import { patch } from "../report/findings/patch.js";
import { grouped, plural, visible, visiblePath } from "../report/text.js";
import { pathWithin } from "./path-forms.js";
import { inputOf, type Job, pathFrom } from "./paths.js";
import { complain, describeFailure, OutputClosed, writeError, writeOut } from "./terminal.js";

/** A link in a stranger's repository must not lead `--fix` to a file elsewhere. */
function refuseEscape({ path, root }: Job): void {
  const real = (name: string): string => attempt("cannot read it", () => realpathSync(name));
  if (root !== undefined && pathWithin(real(root), real(path), flavour) === undefined)
    throw new GedcomError(
      "it is left alone, since a link leads out of the folder to it; name the file itself to fix it",
    );
}

const MOST_NAMED = 20;

/** A link changes who is related to whom, so its owner should hear of each. */
function nameLinks(path: string, fixes: Fix[]): void {
  const added = fixes.flatMap(({ adds }) => adds ?? []);
  if (added.length === 0) return;
  const rows = added.slice(0, MOST_NAMED).map((describe) => `  ${visible(describe())}\n`);
  const rest = added.length > MOST_NAMED ? `  … and ${grouped(added.length - MOST_NAMED)} more\n` : "";
  writeError(`${visiblePath(path)}: --fix completed ${plural(added.length, "family link")}:\n${rows.join("")}${rest}`);
}

/** Gives the number of findings that it mended. */
export async function fixInPlace(job: Job, config: Settings, options: LintOptions): Promise<number> {
  if (job.isStdin) throw new GedcomError("--fix needs a file; --diff works on standard input");
  const input = inputOf(job);
  // Before it is opened, since a pipe may never end.
  if (!attempt("cannot read it", () => statSync(job.path)).isFile())
    throw new GedcomError("--fix needs a file; --diff works on a pipe or a device");
  const fixes = await withSource(input, (source) =>
    withFixes(source, config, options, (blocks) => {
      refuseEscape(job);
      return rewrite(job.path, async (write) => {
        for await (const lines of blocks) await write(bytesOf(lines));
        source.checkUnchanged?.();
      });
    }),
  );
  nameLinks(job.path, fixes);
  return fixes.length;
}

/** A pipe gets the file's own bytes, so that the patch applies. A terminal gets text that it cannot obey. */
function recoderFor(codec: Codec): (line: Uint8Array) => Uint8Array {
  if (process.stdout.isTTY)
    return (line) => Buffer.from(`${visible(codec.salvage(line, []).replace(/^\ufeff|[\r\n]{1,2}$/g, ""))}\n`);
  return codec.width > 1 ? (line) => Buffer.from(codec.salvage(line, [])) : (line) => line;
}

export async function printDiffs(
  jobs: Job[],
  config: Settings,
  optionsFor: (job: Job) => LintOptions,
): Promise<number> {
  let exitCode = 0;
  for (const job of jobs) {
    try {
      await withSource(inputOf(job), (source) =>
        withFixes(source, config, optionsFor(job), async (blocks, codec) => {
          for await (const hunk of patch(visible(pathFrom(".", job.path)), blocks, recoderFor(codec))) {
            exitCode ||= 1;
            await writeOut(hunk);
          }
        }),
      );
    } catch (error) {
      if (error instanceof OutputClosed) throw error;
      complain(describeFailure(error), job.path);
      exitCode = 2;
    }
  }
  return exitCode;
}
