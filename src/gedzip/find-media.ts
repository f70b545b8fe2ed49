import { percentDecode } from "../values/file-path.js";
import type { Content, ZipFiles } from "./archive.js";

/** A file on a disk or in an archive. A place gives the same object each time that it finds one file. */
export interface MediaFile extends Content {
  /** Its whole path there. */
  name: string;
}

/** Where media may be: it gives the files that some segments of a path can mean. */
export type Place = (segments: string[]) => MediaFile[];

export interface FoundMedia {
  file: MediaFile;
  /** The end of the named path that led to it, with forward slashes. */
  tail: string;
  /** How many segments the two paths have in common at their ends. */
  likeness: number;
  /** Whether the path is relative, and leads there as it is written. */
  isCertain: boolean;
}

const MOST_SEGMENTS = 64;

/** Windows ignores case, and macOS the form of accents. */
const fold = (name: string): string => name.normalize().toLowerCase();
const segmentsOf = (path: string): string[] => path.split(/[\\/]/).filter((each) => each !== "" && each !== ".");

/** Hidden files, such as .ssh or .git, are never media. */
export const isHidden = (segments: string[]): boolean => segments.some((segment) => segment.startsWith("."));

/** Gives a way to look things up by name: as it is written, or else in any case, or else with its percent escapes undone. */
export function lookUpBy<T>(items: T[], nameOf: (item: T) => string): (name: string) => T[] {
  const groupBy = (key: (name: string) => string): Map<string, T[]> => {
    const groups = new Map<string, T[]>();
    for (const item of items) {
      const name = key(nameOf(item));
      if (!groups.get(name)?.push(item)) groups.set(name, [item]);
    }
    return groups;
  };
  const [exact, folded] = [groupBy((name) => name.normalize()), groupBy(fold)];
  const decoded = groupBy((name) => fold(percentDecode(name)));
  return (name) => exact.get(name.normalize()) ?? folded.get(fold(name)) ?? decoded.get(fold(name)) ?? [];
}

/** The deepest folder below `top` that holds all the files that are in a folder there, with its closing slash. */
function mediaFolderOf(top: string, files: MediaFile[]): string {
  const [first = [], ...others] = files
    .filter(({ name }) => name.startsWith(top) && name.includes("/", top.length))
    .map(({ name }) => name.split("/").slice(0, -1));
  const parting = first.findIndex((folder, at) => others.some((other) => other[at] !== folder));
  return (parting < 0 ? first : first.slice(0, parting)).map((folder) => `${folder}/`).join("");
}

/** A zip is searched as if it were unpacked: from the dataset's folder, from its top, and from its one folder of media. */
export function placesIn({ folder, files }: ZipFiles): Place[] {
  const usable = files.filter(({ name }) => !isHidden(name.split("/")));
  const lookUp = lookUpBy(usable, ({ name }) => name);
  const starts = new Set([folder, "", mediaFolderOf(folder, usable)]);
  return [...starts].map((start) => (segments) => lookUp(start + segments.join("/")));
}

function likenessOf(segments: string[], file: MediaFile): number {
  const own = segmentsOf(file.name);
  let count = 0;
  while (count < segments.length && fold(segments.at(-1 - count) ?? "") === fold(own.at(-1 - count) ?? "")) count++;
  return count;
}

/** Finds media in some places and nowhere else, whatever paths a stranger's file names. A match in doubt is no match. */
export class MediaFinder {
  private readonly places: Place[];
  /** For each file: the two greatest likenesses among the different paths that lead to it. */
  private readonly claims = new Map<MediaFile, number[]>();

  /** `paths` are all that the tree names. */
  constructor(places: Place[], paths: Iterable<string> = []) {
    this.places = places;
    const different = new Map([...paths].map((path) => [fold(segmentsOf(path).join("/")), path]));
    for (const path of different.values()) {
      const found = this.likeliest(path);
      if (!found) continue;
      const likenesses = [...(this.claims.get(found.file) ?? []), found.likeness];
      this.claims.set(found.file, likenesses.sort((a, b) => b - a).slice(0, 2));
    }
  }

  /** Two old paths are two pictures, so a file goes only to the one that ends most like its own. */
  find(path: string): FoundMedia | undefined {
    const found = this.likeliest(path);
    const rival = found && this.claims.get(found.file)?.[1];
    return found && (found.isCertain || found.likeness > (rival ?? 0)) ? found : undefined;
  }

  /** All of a relative path must match. Of a path from another place, its end is enough. */
  private likeliest(path: string): FoundMedia | undefined {
    const segments = segmentsOf(path);
    const isElsewhere = /^([\\/]|[a-z]:)/i.test(path) || segments.includes("..");
    const first = Math.max(segments.lastIndexOf("..") + 1, segments.length - MOST_SEGMENTS);
    const matches: FoundMedia[] = [];
    for (let start = first; start < segments.length; start++) {
      const tail = segments.slice(start);
      const isCertain = !isElsewhere && start === 0;
      for (const place of this.places) {
        if (isCertain && matches.length > 0) break;
        for (const file of place(tail)) {
          const likeness = Math.max(tail.length, likenessOf(segments, file));
          if (isElsewhere || likeness === segments.length)
            matches.push({ file, tail: isElsewhere ? tail.join("/") : segments.join("/"), likeness, isCertain });
        }
      }
      if (isCertain && matches.length > 0) break;
    }
    const [best, ...others] = matches.sort((a, b) => b.likeness - a.likeness);
    return others.some(({ file, likeness }) => file !== best?.file && likeness === best?.likeness) ? undefined : best;
  }
}
