import { type Stats, statSync } from "node:fs";
import flavour, { basename, join, relative, resolve, sep } from "node:path";
import { GedcomError } from "../io/failure.js";
import type { Source } from "../io/source.js";
import { type Input, neighboursOf, withSource } from "../node/input.js";
import { shellWord } from "../report/shell-word.js";
import { counting, visiblePath } from "../report/text.js";
import { isGlob, splitGlob } from "./path-forms.js";

/** One file to work on, or one argument that led to none. */
export interface Job {
  path: string;
  /** Its path below the folder that was named, for --out-dir. */
  name: string;
  error?: string;
  /** The folder that was searched for it, unless it was named itself. */
  root?: string;
  /** Set if the path is of a folder that could not be read. */
  isFolder?: boolean;
  /** Set if its content comes on standard input, whatever its path. */
  isStdin?: boolean;
  /** Set for a zip or a gzip that was not asked for by name. It may hold anything. */
  isPassedOver?: boolean;
}

const isGedcom = (path: string): boolean => /\.(ged|gedcom|gdz)$/i.test(path);

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** What comes out of a zip or a gzip is not packed. */
const unpackedName = (name: string): string => name.replace(/(\.ged(?:com)?)?\.(?:gz|zip)$/i, (_, own = ".ged") => own);

const PACKED = "{zip,ged.gz,gedcom.gz}";

async function expand(argument: string, stdinPath: string): Promise<Job[]> {
  if (argument === "-") return [{ path: stdinPath, name: "stdin.ged", isStdin: true }];
  const stats = statOf(argument);
  if (stats ? !stats.isDirectory() : !isGlob(argument))
    return [{ path: argument, name: unpackedName(basename(argument)) }];
  const { folder, pattern } = stats
    ? { folder: argument, pattern: `**/*.{ged,gedcom,gdz,${PACKED}}` }
    : splitGlob(argument, flavour, (path) => statOf(path)?.isDirectory() ?? false);
  const found = await (await import("./search.js")).search(folder, pattern, stats !== undefined);
  // `trees/*` means the trees; `*.txt` means what it says.
  const meansTrees = stats !== undefined || pattern.endsWith("*");
  const jobs = found.flatMap(({ name, error }): Job | [] => {
    const path = join(folder, name);
    if (error) return { path, name, error, isFolder: true };
    const job = { path, name: unpackedName(name), root: folder };
    if (!meansTrees || isGedcom(name)) return job;
    return /\.(zip|ged(com)?\.gz)$/i.test(name) ? { ...job, isPassedOver: true } : [];
  });
  const error = stats ? "no GEDCOM files (.ged, .gedcom, .gdz) in this folder" : "no file matches this pattern";
  return jobs.some(({ isPassedOver }) => !isPassedOver) ? jobs : [{ path: argument, name: "", error }, ...jobs];
}

/** The files to work on, and the packed ones beside them that may or may not be trees. */
export interface Batch {
  jobs: Job[];
  passedOver: Job[];
}

/** Files, folders, globs and `-`, in the order given, each file once. Standard input takes the place of a file at `stdinPath`. */
export async function findJobs(
  paths: string[],
  stdinPath?: string,
  isWanted = (_: Job): boolean => true,
): Promise<Batch> {
  if (stdinPath && !paths.includes("-"))
    throw new GedcomError("--stdin-filename names standard input, so one of the paths must be -");
  const found = new Map<string, Job>();
  for (const argument of paths) {
    for (const job of await expand(argument, stdinPath || "-")) {
      const earlier = found.get(resolve(job.path));
      if (job.isStdin || !earlier || earlier.isPassedOver) found.set(resolve(job.path), job);
    }
  }
  const all = [...found.values()].filter(isWanted);
  return { jobs: all.filter((job) => !job.isPassedOver), passedOver: all.filter((job) => job.isPassedOver) };
}

/** For the end of a run. */
export function describePassedOver({ passedOver }: Batch): string {
  const [first] = passedOver;
  if (!first) return "";
  const pattern = shellWord(`${join(first.root ?? ".", "**").replaceAll(sep, "/")}/*.${PACKED}`, process.platform);
  const files = counting(passedOver.length, ".zip or .ged.gz file{s} {was|were} passed over{:|, such as}");
  return `${files} ${visiblePath(first.path)}. To include ${passedOver.length > 1 ? "them" : "it"}, add ${pattern} to the paths.\n`;
}

export function inputOf({ path, error, isStdin = path === "-" }: Job): Input {
  if (error) throw new GedcomError(error);
  return isStdin ? process.stdin : path;
}

/** The source has the job's path, and the media files beside it, even if it comes on standard input. */
export function withSourceOf<T>(job: Job, use: (source: Source) => Promise<T>): Promise<T> {
  return withSource(inputOf(job), (source) => use({ ...source, name: job.path, ...neighboursOf(job.path) }));
}

/** A path from a folder, with forward slashes, as configs and baselines have it. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).split(sep).join("/");
}

/** A slip of the hand must not put a report where a tree is. */
export function guardReportPath(report: string | undefined, jobs: Job[]): void {
  if (report === undefined || report === "-") return;
  if (isGedcom(report) || jobs.some(({ path }) => resolve(path) === resolve(report)))
    throw new GedcomError(`will not write a report to ${report}, which is the name of a GEDCOM file`);
}
