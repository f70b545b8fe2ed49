import type { MediaLinker, MediaPacker } from "../convert/conversion.js";
import { localPathIn } from "../convert/steps/media-files.js";
import { namesFile } from "../dialects/meanings.js";
import { detach } from "../encoding/strings.js";
import type { ArchiveEntry } from "../gedzip/archive.js";
import { MediaFinder, type Place } from "../gedzip/find-media.js";
import type { Dataset } from "../grammar/dataset.js";
import type { Write } from "../io/write.js";
import type { Structure } from "../syntax/structure.js";

/** Writes a GEDZIP: it takes the dataset, and the media that a conversion names. */
export interface Packer extends MediaPacker {
  write: Write;
  readonly packed: number;
  readonly missing: Iterable<string>;
  /** The names of the source archive's files that are not in this one. */
  leftBehind(files: ArchiveEntry[]): string[];
  finish(): Promise<void>;
  /** Stops writing, so that nothing reaches the output after a failure. */
  abandon(): Promise<void>;
}

/** What only Node can do with a copy's media. Without `pack`, the copy links to them where they are. */
export interface MediaAccess {
  /** The folders to look in. A GEDZIP's paths do not lead to the one that it lies in. */
  folders(isGedzip: boolean): Place[];
  opens(path: string): boolean;
  /** Makes the output a GEDZIP. The entries of a source GEDZIP that are `carried` come along, named or not. */
  pack?(output: Write, finder: MediaFinder, carried: ArchiveEntry[]): Packer;
}

/** Reads a tree through, since each path that it names can put the match of another in doubt. */
export async function finderFor(dataset: Dataset, places: Place[]): Promise<MediaFinder> {
  const paths = new Set<string>();
  const collect = (line: Structure): void => {
    const isFile = line.parent?.tag === "OBJE" ? namesFile(line) : line.tag === "TRAN" && line.parent?.tag === "FILE";
    const path = isFile ? localPathIn(line.payload, dataset.spec) : undefined;
    if (path) paths.add(detach(path));
    line.children.forEach(collect);
  };
  if (places.length > 0) for await (const _ of dataset.scan(({ root }) => collect(root)));
  return new MediaFinder(places, paths);
}

/** Finds each picture's path on this computer, and keeps count. */
export class Linker implements MediaLinker {
  readonly linked = new Set<string>();
  readonly missing = new Set<string>();
  private readonly finder: MediaFinder;
  private readonly access: MediaAccess;

  constructor(finder: MediaFinder, access: MediaAccess) {
    this.finder = finder;
    this.access = access;
  }

  link(path: string): ReturnType<MediaLinker["link"]> {
    const found = this.access.opens(path) ? { file: { name: path }, isCertain: true } : this.finder.find(path);
    if (found) this.linked.add(detach(found.file.name));
    else this.missing.add(detach(path));
    return found && { path: found.file.name, isCertain: found.isCertain };
  }
}
