import { accessSync, constants, createReadStream, readdirSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import type { ArchiveEntry, PlainZip } from "../gedzip/archive.js";
import { percentDecode } from "../values/file-path.js";
import { attempt } from "./failure.js";
import type { Content } from "./zip-writer.js";

export interface FoundMedia {
  /** The same object each time that one file is found. */
  content: Content;
  /** The part of the named path that matched, with forward slashes. */
  tail: string;
}

/** Where media may be: it gives the file that some segments of a path lead to. */
type Place = (segments: string[]) => Content | undefined;

const MOST_SEGMENTS = 64;
const key = (name: string): string => name.normalize("NFC").toLowerCase();

/** Hidden files, such as .ssh or .git, are never media. */
const isHidden = (segments: string[]): boolean => segments.some((segment) => segment.startsWith("."));

/** A plain zip is searched as if it were unpacked: from the dataset's folder, and then from its top. */
function placesIn({ folder, files }: PlainZip): Place[] {
  const usable = files.filter(({ name }) => !isHidden(name.split("/")));
  // Of entries that answer to one name, the later kind here is the better.
  const entries = new Map([
    ...usable.map((entry) => [key(percentDecode(entry.name)), entry] as const),
    ...usable.map((entry) => [key(entry.name), entry] as const),
    ...usable.map((entry) => [`/${entry.name}`, entry] as const),
  ]);
  return [...new Set([folder, ""])].map((start) => (segments) => {
    const name = start + segments.join("/");
    return entries.get(`/${name}`) ?? entries.get(key(name));
  });
}

/** Finds media inside a plain zip and some folders and nowhere else, whatever paths a stranger's file names. */
export class MediaFinder {
  /** The files of the plain zip. */
  readonly inZip: ArchiveEntry[];
  private readonly places: Place[];
  private readonly listings = new Map<string, Map<string, string>>();
  private readonly files = new Map<string, Content>();

  constructor(folders: string[], zip?: PlainZip) {
    const roots = folders.map((folder) => attempt(`cannot read ${folder}`, () => realpathSync(folder)));
    const inFolders = roots.map(
      (root): Place =>
        (segments) =>
          this.within(root, segments),
    );
    this.places = [...(zip ? placesIn(zip) : []), ...inFolders];
    this.inZip = zip?.files ?? [];
  }

  /** A relative path must match whole. A path from another place is matched by its longest tail. */
  find(path: string): FoundMedia | undefined {
    const segments = path.split(/[\\/]/).filter((segment) => segment !== "" && segment !== ".");
    const isElsewhere = /^([\\/]|[a-z]:)/i.test(path) || segments.includes("..");
    const first = Math.max(segments.lastIndexOf("..") + 1, isElsewhere ? segments.length - MOST_SEGMENTS : 0);
    for (let start = first; start < (isElsewhere ? segments.length : 1); start++) {
      const tail = segments.slice(start);
      for (const place of this.places) {
        const content = place(tail);
        if (content) return { content, tail: tail.join("/") };
      }
    }
    return undefined;
  }

  private within(root: string, segments: string[]): Content | undefined {
    try {
      let path = root;
      for (const segment of segments) {
        // Windows ignores case, and macOS the form of accents.
        const names = this.listing(path);
        const name = names.get(`/${segment}`) ?? names.get(key(segment));
        if (name === undefined) return undefined;
        path = join(path, name);
      }
      const real = realpathSync(path);
      const inside = relative(root, real);
      // A link that leads out of the folder gives "..", which counts as hidden.
      if (isAbsolute(inside) || isHidden(inside.split(sep))) return undefined;
      accessSync(real, constants.R_OK);
      const stats = statSync(real);
      if (stats.isFile() && !this.files.has(real))
        this.files.set(real, { size: stats.size, chunks: () => createReadStream(real) });
      return this.files.get(real);
    } catch {
      return undefined;
    }
  }

  /** A folder's names, by their key and, after a slash, by themselves. */
  private listing(folder: string): Map<string, string> {
    const names =
      this.listings.get(folder) ??
      new Map(
        readdirSync(folder).flatMap((name) => [
          [key(name), name],
          [`/${name}`, name],
        ]),
      );
    this.listings.set(folder, names);
    return names;
  }
}
