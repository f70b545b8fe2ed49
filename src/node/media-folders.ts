import { accessSync, constants, createReadStream, readdirSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { isHidden, lookUpBy, type MediaFile, type Place } from "../gedzip/find-media.js";
import { errorOf } from "../io/failure.js";
import { attempt } from "./failure.js";

/** What cannot be read holds no media. */
function orNone<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch {
    return [];
  }
}

/** Some folders of the disk, as places to find media in. Nothing outside them is found. */
export function placesOnDisk(folders: string[]): Place[] {
  const listings = new Map<string, (name: string) => string[]>();
  const files = new Map<string, MediaFile>();

  const inFolder = (folder: string, segment: string): string[] => {
    const lookUp =
      listings.get(folder) ??
      lookUpBy(
        orNone(() => readdirSync(folder)),
        String,
      );
    listings.set(folder, lookUp);
    return lookUp(segment).map((name) => join(folder, name));
  };

  const fileAt = (root: string, path: string): MediaFile[] => {
    const name = realpathSync(path);
    const inside = relative(root, name);
    // A link that leads out of the folder gives "..", which counts as hidden.
    if (isAbsolute(inside) || isHidden(inside.split(sep))) return [];
    accessSync(name, constants.R_OK);
    const stats = statSync(name);
    if (!stats.isFile()) return [];
    const file = files.get(name) ?? { name, size: stats.size, chunks: () => createReadStream(name) };
    files.set(name, file);
    return [file];
  };

  return folders.map((folder) => {
    const root = attempt(`cannot read ${folder}`, () => realpathSync(folder));
    if (!statSync(root).isDirectory()) throw errorOf("cannot-read", `${folder} is not a folder`);
    return (segments) => {
      let paths = [root];
      for (const segment of segments) paths = paths.flatMap((path) => inFolder(path, segment));
      return paths.flatMap((path) => orNone(() => fileAt(root, path)));
    };
  });
}

/** Whether a path opens as it is. One on the network is not tried, since a stranger may have chosen the host. */
export function opensHere(path: string): boolean {
  return isAbsolute(path) && !/^[\\/]{2}/.test(path) && orNone(() => [statSync(path).isFile()])[0] === true;
}
