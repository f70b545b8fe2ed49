import { clip } from "../values/text.js";

/** A file name of up to this length is never cut, even where less room was asked for. */
const LONGEST_NAME = 96;

/** A path's folders with the last slash, and its file name. A slash that ends the path belongs to the name. */
export function splitPath(path: string): [folders: string, name: string] {
  const start = Math.max(path.lastIndexOf("/", path.length - 2), path.lastIndexOf("\\", path.length - 2)) + 1;
  return [path.slice(0, start), path.slice(start)];
}

/** As `clip`, but what is left out is the last of the folders: "C:/Users/ada/Docu…/mill.jpg". */
export function clipPath(path: string, most: number): string {
  const [folders, name] = splitPath(path);
  if (path.length <= most) return clip(path, most);
  const end = name.slice(-LONGEST_NAME / 2).replace(/^[\udc00-\udfff]/, "");
  const shown = name.length > Math.max(most, LONGEST_NAME) ? clip(name, LONGEST_NAME / 2) + end : name;
  if (folders === "") return clip(shown, Number.POSITIVE_INFINITY);
  const start = clip(folders.slice(0, -1), Math.max(most - shown.length - 1, 1));
  return clip(start + folders.slice(-1) + shown, Number.POSITIVE_INFINITY);
}
