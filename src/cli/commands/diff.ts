import type { ComparedFile } from "../../api/diff.js";
import { pickOptions, READ_OPTIONS } from "../../api/options.js";
import type { DiffResult } from "../../diff/compare.js";
import { GedcomError } from "../../io/failure.js";
import { pageAssets } from "../../node/assets.js";
import { diffOpened } from "../../node/diff.js";
import { diffAsPage } from "../../report/diffs/html.js";
import { diffAsJson } from "../../report/diffs/json.js";
import { diffAsMarkdown } from "../../report/diffs/markdown.js";
import { outlineOf } from "../../report/diffs/outline.js";
import { diffAsText } from "../../report/diffs/pretty.js";
import { visible, visiblePath } from "../../report/text.js";
import { type GitCall, gitCallOf } from "../git-driver.js";
import { guardReportPath, inputOf } from "../paths.js";
import { progressFor } from "../progress.js";
import type { ReadFlags } from "../run-checks.js";
import { describeFailure, painterFor, writeTo } from "../terminal.js";

interface DiffFlags extends ReadFlags {
  format: "pretty" | "json" | "markdown" | "html";
  output?: string;
  all?: boolean;
}

function compareFiles([old = "", current = ""]: string[], flags: DiffFlags, git?: GitCall): Promise<DiffResult> {
  return diffOpened((open) => {
    const fileAt = (path: string, side: number): ComparedFile => ({
      // git's copies have names that mean nothing to the reader.
      name: git ? undefined : path,
      async source() {
        // What git passes for a file that was added or deleted.
        const source = path === "/dev/null" ? undefined : await open(inputOf({ path, name: "" }));
        // In a history, an empty file is a tree that is not begun. Named by hand, it is more likely a failed export.
        return git && source?.size === 0 ? undefined : source;
      },
      options: { ...pickOptions(READ_OPTIONS, flags), onProgress: progressFor(path, side, 2, 2) },
    });
    return [fileAt(old, 0), fileAt(current, 1)];
  });
}

const outputOf = ({ output }: DiffFlags): string | undefined => (output === "-" ? undefined : output);

async function reportOf(result: DiffResult, title: string, flags: DiffFlags, names?: string[]): Promise<string> {
  if (flags.format === "json") return diffAsJson(result);
  const outline = outlineOf(result, { all: flags.all, names });
  if (flags.format === "markdown") return diffAsMarkdown(outline);
  if (flags.format === "html") return diffAsPage(outline, `Family tree comparison: ${visible(title)}`, pageAssets());
  return diffAsText(
    outline,
    await painterFor(outputOf(flags) ? (flags.color ?? false) : flags.color, process.stdout.isTTY),
  );
}

/** Any exit code but 0 ends the whole `git diff`, so a file that cannot be compared is only said to be so. */
async function reportForGit(git: GitCall, flags: DiffFlags): Promise<string> {
  const heading = `gedcom diff ${visiblePath(git.title)}\n\n`;
  if (!git.files) return `${heading}Unmerged: resolve the conflict first, or see it with git diff --no-ext-diff.\n`;
  try {
    const report = await reportOf(await compareFiles(git.files, flags, git), git.title, flags);
    return flags.format === "pretty" ? heading + report : report;
  } catch (error) {
    return `${heading}Not compared: ${visible(describeFailure(error))}. git diff --no-ext-diff shows its lines.\n`;
  }
}

export async function run(paths: string[], flags: DiffFlags): Promise<number> {
  const git = gitCallOf(paths);
  if (!git && paths.length !== 2) throw new GedcomError("name two files: the old one and the new one");
  if (paths.length === 2 && paths.every((path) => path === "-"))
    throw new GedcomError("only one of the files can be standard input");
  const output = outputOf(flags);
  guardReportPath(
    output,
    (git?.files ?? paths).map((path) => ({ path, name: "" })),
  );
  const print = (text: string): Promise<void> => writeTo(output, async (write) => write(text));
  if (git) {
    await print(await reportForGit(git, flags));
    return 0;
  }
  const result = await compareFiles(paths, flags);
  await print(await reportOf(result, paths.join(" → "), flags, paths));
  return result.records.length > 0 ? 1 : 0;
}
