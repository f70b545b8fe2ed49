import { type Dirent, readdir } from "node:fs";
import { relative } from "node:path";
import { glob } from "tinyglobby";
import { causeOf, isOfUndecodableName } from "../node/failure.js";

// macOS leaves a ._ file beside each file on a foreign disk, and puts them in __MACOSX in a zip.
const SKIPPED = ["**/node_modules/**", "**/.git/**", "**/__MACOSX/**", "**/._*"];

export interface Found {
  /** Below the folder that was searched. */
  name: string;
  /** Why this folder could not be searched. */
  error?: string;
}

type Listed = (error: NodeJS.ErrnoException | null, entries: Dirent[]) => void;

/** The files in a folder that match a pattern in any letter case, and the folders that could not be read. */
export async function search(folder: string, pattern: string, withHidden: boolean): Promise<Found[]> {
  const failures: Found[] = [];
  // The library passes over such folders in silence.
  const list = (path: string, options: { withFileTypes: true }, done: Listed): void =>
    readdir(path, options, (error, entries) => {
      if (error && (isOfUndecodableName(error) || (error.code !== "ENOENT" && error.code !== "ENOTDIR")))
        failures.push({ name: relative(folder, path), error: `cannot read this folder: ${causeOf(error)}` });
      done(error, entries);
    });
  const names = await glob(pattern, {
    cwd: folder,
    ignore: SKIPPED,
    dot: withHidden,
    caseSensitiveMatch: false,
    expandDirectories: false,
    fs: { readdir: list as typeof readdir },
  });
  return [...names.map((name) => ({ name })), ...failures].sort((a, b) => (a.name < b.name ? -1 : 1));
}
