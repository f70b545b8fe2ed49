import { namesFile } from "../dialects/meanings.js";
import { detach } from "../encoding/strings.js";
import type { Subset } from "../subset/subset.js";
import type { Structure } from "../syntax/structure.js";
import { NONE } from "../tree/store/none.js";
import { percentDecode } from "../values/file-path.js";
import { withoutHomeFolder } from "./text/owner-traces.js";

/** What can tell whom a picture shows, as it will be once the owner's home folder is gone from it. */
export interface Picture {
  paths: string[];
  captions: string[];
}

const textOf = ({ payload }: Structure): string => detach(withoutHomeFolder(percentDecode(payload)));

/** A media record, or a picture that is written in place. Some programs put its path on its own line. */
export function pictureOf(media: Structure): Picture {
  const files = media.children.filter(namesFile).flatMap((file) => [file, ...file.all("TRAN")]);
  return {
    paths: [...files, ...(media.isPointer || media.isBlank ? [] : [media])].map(textOf),
    captions: [media, ...files].flatMap((line) => line.all("TITL")).map(textOf),
  };
}

/** The same for two ways of writing one file's path. */
const fileKey = (path: string): string => path.trim().toLowerCase().replaceAll("\\", "/");

/** Which pictures the hidden have. Such a picture may show them, whoever else has it too. */
export class PicturesOfHidden {
  /** By person or family, the paths of its pictures that are written in place, and the identifiers of private ones. */
  private readonly unlinked = new Map<number, string[]>();
  private readonly records = new Set<number>();
  private readonly files = new Set<string>();

  /** Takes a line of a person or a family, and those under it that no link of the index will lead to. */
  note(record: number, line: Structure, isPrivate: boolean): void {
    if (line.tag === "OBJE" && (isPrivate || !line.isPointer)) {
      const names = line.isPointer ? [detach(line.payload)] : pictureOf(line).paths;
      if (!this.unlinked.get(record)?.push(...names)) this.unlinked.set(record, names);
    }
    if (isPrivate) for (const child of line.children) this.note(record, child, true);
  }

  /** For when it is known which records keep only their family links. `pictures` are the media records. */
  collect({ tree: { index } }: Subset, bare: number[], pictures: ReadonlyMap<number, Picture>): void {
    const { identifiers } = index;
    for (const record of bare) {
      for (let link = index.firstLink(record); link < index.endLink(record); link++)
        if (pictures.has(index.to(link))) this.records.add(index.to(link));
      for (const name of this.unlinked.get(record) ?? []) {
        const target = name.startsWith("@") ? identifiers.recordOf(identifiers.find(name)) : NONE;
        if (pictures.has(target)) this.records.add(target);
        else this.files.add(fileKey(name));
      }
    }
    for (const record of this.records)
      for (const path of pictures.get(record)?.paths ?? []) this.files.add(fileKey(path));
    this.unlinked.clear();
  }

  /** `record` is the one that the picture is, or stands in. */
  has({ paths }: Picture, record: number): boolean {
    return this.records.has(record) || paths.some((path) => this.files.has(fileKey(path)));
  }
}
