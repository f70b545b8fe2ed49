import { utf8 } from "../io/bytes.js";
import { remembered } from "./remembered.js";

const SCHEME = /^([a-z][a-z0-9+.-]+):/i;
// What a valid URL string cannot hold as it is. Brackets are legal only around an IPv6 host.
const NOT_IN_URL =
  /[\0- "<>\\^`{|}\x7f-\x9f\p{NChar}]|%(?![0-9a-f]{2})|\[(?<!^[a-z]{1,20}:\/\/\[)|\](?<!^[a-z]{1,20}:\/\/\[[0-9a-f:.]{2,45}\])|#(?<=#[^#]*#)/giu;
const NOT_IN_PATH = /[\0- "#%<>?[\]^`{|}\x7f-\x9f\s\p{NChar}]/gu;
const URI = /^[A-Za-z0-9._~:/?#[\]@!$&'()*+,;=%-]+$/;
// A scheme or a first segment with no colon, then an authority if there is one, then no brackets.
const URI_PARTS =
  /^(?:[a-z][a-z\d+.-]*:|(?![^/?#]*:))(?:\/\/(?:[^/?#@[\]]*@)?(?:\[[^/?#@[\]]+\]|[^/?#@:[\]]*)(?::\d*)?(?=[/?#]|$)|(?!\/\/))[^[\]]*$/i;
const WEB_URL = /^[a-z]+:\/\/(?:\[[0-9a-f:.]+\]|[^/?#@:[\]%]+)(?::(\d*))?(?:[/?#]|$)/i;
// A file: URL's host has no user and no port. RFC 8089 keeps such a network path after four slashes.
const NO_FILE_HOST = /^file:\/\/(?=(?!\[)[^/?#]*[:@])/i;
const ESCAPED_BANNED = /%(5c|0[0-8bcef]|1[0-9a-f]|7f|c2%[89]|ef%bf%b[ef])/i;

// A host that can never exist. A GEDZIP may name a file on another machine, but not one that it lacks.
const MISSING = "file://missing.invalid/";

const percentEncode = (character: string): string => encodeURIComponent(character);

export function percentDecode(text: string): string {
  if (!text.includes("%")) return text;
  return text.replace(/(?:%[0-9a-f]{2}){1,9999}/gi, (run) =>
    utf8(Uint8Array.from(run.split("%").slice(1), (digits) => Number.parseInt(digits, 16))),
  );
}

export function schemeOf(url: string): string | undefined {
  return SCHEME.exec(url.slice(0, 64))?.[1]?.toLowerCase();
}

export const isUri: (text: string) => boolean = remembered(
  (text) =>
    URI.test(text) &&
    URI_PARTS.test(text) &&
    !/%(?![0-9A-Fa-f]{2})/.test(text) &&
    text.indexOf("#") === text.lastIndexOf("#"),
);

/** Why what follows a scheme does not suit it. */
function absoluteFault(url: string, scheme: string): string | undefined {
  if (scheme === "file") {
    if (!/^file:\/\/./i.test(url)) return "a file: URL goes on with two slashes and a path";
    return NO_FILE_HOST.test(url)
      ? "after file:// comes a computer's name or a third slash, not a drive, a user or a port"
      : undefined;
  }
  if (!/^(https?|ftp)$/.test(scheme)) return undefined;
  const found = WEB_URL.exec(url);
  if (!found) return `a URL needs two slashes and a host after "${scheme}:", with no user name`;
  return Number(found[1] ?? 0) > 65535 ? "a port is at most 65535" : undefined;
}

/** Why a payload is no 7.0 file path. `isTolerated` marks a valid URL of a kind that 7.0 does not promise to support. */
export function filePathFault(url: string): { message: string; isTolerated?: boolean } | undefined {
  if (/^[a-z]:/i.test(url) || url.includes("\\")) return { message: "a file path must be a URL, not a Windows path" };
  const at = url.search(NOT_IN_URL);
  if (at >= 0) {
    const found = String.fromCodePoint(url.codePointAt(at) ?? 0);
    return {
      message: `a file path must have ${found === " " ? "a space" : `"${found}"`} written as ${percentEncode(found)}`,
    };
  }
  const scheme = schemeOf(url);
  if (scheme) {
    const message = absoluteFault(url, scheme);
    if (message) return { message };
    return /^(https?|ftp|file)$/.test(scheme)
      ? undefined
      : { message: `7.0 supports no "${scheme}:" file paths`, isTolerated: true };
  }
  if (url.startsWith("/")) return { message: "a local file path must not begin with a slash" };
  if (/[?#]/.test(url)) return { message: "a local file path must have ? written as %3F, and # as %23" };
  if (ESCAPED_BANNED.test(url))
    return { message: "a local file path must not hold a backslash or control character, even escaped" };
  return /(^|\/)(\.|%2e){2}(\/|$)/i.test(url) ? { message: "a local file path must not climb with .." } : undefined;
}

const encodePath = (path: string): string => path.replaceAll("\\", "/").replace(NOT_IN_PATH, percentEncode);

/** A URL with its characters escaped and its slashes in place. One that is past mending is kept as a path. */
function mendAbsolute(text: string): string {
  const scheme = schemeOf(text) ?? "";
  const url = (scheme === "file" ? text.replaceAll("\\", "/") : text)
    .replace(NOT_IN_URL, percentEncode)
    .replace(/^file:(?:\/(?!\/)|(?:\/\/)?(?=[a-z]:))/i, "file:///")
    .replace(NO_FILE_HOST, "file:////");
  if (!absoluteFault(url, scheme)) return url;
  return /^file:[^/]/i.test(url)
    ? urlOfPath(percentDecode(url.slice(5)).replace(/^(?=[a-z][a-z0-9+.-]+:)/i, "./"))
    : MISSING + encodePath(text);
}

/** The URL for a 5.x file reference, which may be a Windows, Unix or network path, or a URL already. */
export function urlOfPath(path: string): string {
  if (/^([a-z][a-z0-9+.-]{1,20}:\/\/|(file|mailto|urn|data):)/i.test(path)) return mendAbsolute(path);
  const url = encodePath(path);
  if (/^[a-z]:/i.test(url)) return `file:///${url}`;
  if (url.startsWith("/")) return /^\/\/./.test(url) ? mendAbsolute(`file:${url}`) : `file://${url}`;
  // Only a file: URL may climb out of the dataset's folder, or hold a control character, and none is relative.
  if (/(^|\/)\.\.(\/|$)/.test(url) || /[\t\n\r]/.test(path) || ESCAPED_BANNED.test(url)) return MISSING + url;
  return url.replace(/^[^/]*/, (segment) => segment.replaceAll(":", "%3A"));
}

/** Mends a 7.0 file path whose percent escapes are already meant as escapes. */
export function mendUrl(url: string): string {
  return urlOfPath(schemeOf(url) ? url : percentDecode(url));
}

/** The path on some disk that a URL names, or undefined for a file on the web. */
export function localPathOf(url: string): string | undefined {
  const scheme = schemeOf(url);
  if (!scheme) return percentDecode(url);
  if (scheme !== "file") return undefined;
  if (url.startsWith(MISSING)) return percentDecode(url.slice(MISSING.length));
  const path = percentDecode(url.slice(5).replace(/^\/\/(localhost)?(?=\/)/i, ""));
  return /^\/[a-z]:/i.test(path) ? path.slice(1) : path;
}

/** Whether a URL is a `file:` URL for this machine, which RFC 8089 calls a local file. */
export function isLocalFileUrl(url: string): boolean {
  return /^file:(?!\/\/(?!\/|localhost\/))/i.test(url);
}

/** A 5.x file reference for a URL. */
export function pathOfUrl(url: string): string {
  const path = localPathOf(url);
  if (path === undefined || /[\0-\x1f\x7f-\x9f\ufffd]/.test(path)) return url;
  if (/^([a-z]:\/|\/\/)/i.test(path)) return path.replaceAll("/", "\\");
  // A relative path that holds a colon must not turn into a URL.
  return schemeOf(path) && !url.startsWith(MISSING) ? `./${path}` : path;
}

/** Whether a URL only keeps a path, and leads to no file. */
export const isMissingFileUrl = (url: string): boolean => url.startsWith(MISSING);

/** For a local file that could not be packed: a URL that keeps its path. */
export function missingFileUrl(url: string): string {
  return url.startsWith(MISSING) ? url : MISSING + encodePath(localPathOf(url) ?? url);
}

/** Whether an archive entry of this name could be unpacked outside its folder. */
export function isEscapingName(name: string): boolean {
  return /^([a-z]:|\/)|\\|(^|\/)\.\.(\/|$)/i.test(name);
}

/** Whether a name has a meaning of its own in a GEDZIP or in other zip formats. */
export function isReservedName(name: string): boolean {
  return /^(gedcom\.ged$|MANIFEST\.MF$|META-INF\/.)/.test(name);
}
