import { EMAIL_MASK } from "./masks.js";

// What gives away the tree's owner or their correspondents, whoever is hidden.

const E_MAIL =
  /(?:mailto:)?[\p{L}\d._%+'-]{1,64}(?:@{1,2}|%40| ?[([]at[)\]] ?)[\p{L}\d-]{1,63}(?:\.[\p{L}\d-]{1,63}){0,5}\.\p{L}{2,24}/giu;

export function withoutEmail(text: string): string {
  return /@|%40|[([]at[)\]]/i.test(text) ? text.replace(E_MAIL, EMAIL_MASK) : text;
}

/** The folders that hold the users' own, on each system and in the languages that old Windows translated them to. */
const HOMES =
  "users|home|documents and settings|dokumente und einstellungen|benutzer|utilisateurs|usuarios|gebruikers".replaceAll(
    " ",
    "(?: |%20)",
  );
const SLASH = String.raw`(?:[\\/]|%5C|%2F)`;
/** A drive, a server's share or a mount, or the root. A path on the web has none of these before its first slash. */
const TOP = String.raw`(?:[a-z](?::|%3A)|[\\/]{2}[^\\/\s]{1,63}(?:[\\/][^\\/\s]{1,63})?(?<!\.[a-z]{2,6}(?:/[^/]*)?)|/(?:mnt|cygdrive|Volumes|media|var|usr|export)(?:/[^/\n]{1,63}){0,2}?)?`;
const HOME_FOLDER = new RegExp(
  String.raw`(?<=^|[\s"'(<=]|file:/{0,3}|file://localhost/?)${TOP}${SLASH}{1,2}(?:${HOMES})${SLASH}{1,2}(?:(?!%5C|%2F)[^\\/\n]){1,64}${SLASH}`,
  "gi",
);
/** Mac OS before X put colons between folders. */
const OLD_MAC_HOME = /^[^:/\\\n]{2,31}:Users:[^:\n]{1,64}:/i;
const HAS_HOME = new RegExp(HOMES, "i");
/** A backup may put one home folder inside another. */
const MOST_NESTED = 16;

/** What follows the home folder stays, as a path from the root, so that `--media-dir` can still find the file. */
export function withoutHomeFolder(text: string, depth = 0): string {
  if (depth === MOST_NESTED || !HAS_HOME.test(text)) return text;
  const rest = text.replace(OLD_MAC_HOME, "").replace(HOME_FOLDER, (folder) => (folder.endsWith("\\") ? "\\" : "/"));
  return rest === text ? text : withoutHomeFolder(rest.replace(/^file:\/*/i, "file:///"), depth + 1);
}

/** The header's FILE needs no folder at all. */
export function fileNameOf(path: string): string {
  return /^(file:|[a-z]:)?[~\\/]/i.test(path.trim()) ? (path.split(/[\\/]/).at(-1) as string) : path;
}
