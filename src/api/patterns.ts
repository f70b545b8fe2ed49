import ignore from "ignore";
import picomatch from "picomatch";
import { expandBraces } from "./braces.js";

// Extglobs, (a|b) and POSIX classes, which the library for .gitignore does not know.
const EXTENDED = /[@?*+!]\(.*\)|\(.*\|.*\)|\[:/;
/** With these, brackets and `folder/**` mean to picomatch what they mean to git. */
const AS_GIT = {
  dot: true,
  nonegate: true,
  windows: false,
  posix: true,
  literalBrackets: false,
  strictSlashes: true,
};

/** macOS writes accents apart, and Windows programs write .GED. */
const plainPath = (path: string): string =>
  path.normalize("NFC").replace(/\.(ged|gedcom|gdz)(?=$|\/)/gi, (found) => found.toLowerCase());

/** The same for an extended pattern, where an extension may end a choice, `@(a.GED|b)`, or be one, `.@(GED|gdz)`. */
const plainChoices = (pattern: string): string =>
  pattern.replace(/(?<=\.|\.[@?*+!]?\((?:[^()]*\|)?)(ged|gedcom|gdz)(?=(?:\|[^()]*)?\)+(?:$|[/|]))/gi, (found) =>
    found.toLowerCase(),
  );

/** Beside a bracket or a parenthesis, picomatch would read ? and + as a regular expression does. */
const withoutQuantifiers = (pattern: string): string =>
  pattern.replace(/\\.|\[[^\]]+\]|[?+](?!\()/g, (found) => (found === "?" ? "[^/]" : found === "+" ? "\\+" : found));

/** Escapes the parentheses that are only part of a name, as in `family (1).ged`, and leaves extglobs and (a|b). */
export function withLiteralParentheses(glob: string): string {
  const isSyntax: boolean[] = [];
  return glob.replace(/\\.|[()]/g, (found, at: number) => {
    if (found.length > 1) return found;
    if (found === ")") return isSyntax.pop() ? found : "\\)";
    isSyntax.push(/[@?*+!]/.test(glob.charAt(at - 1)) || /^[^()]*\|/.test(glob.slice(at + 1)));
    return isSyntax.at(-1) ? found : "\\(";
  });
}

/** An extended pattern as rules of .gitignore: the path and those of its folders that it matches, each by name. */
function spelledOut(pattern: string, path: string): string[] {
  const bare = pattern.replace(/\/$/, "");
  const glob = withLiteralParentheses(bare.includes("/") ? bare.replace(/^\//, "") : `**/${bare}`);
  const isMatch = picomatch(withoutQuantifiers(plainChoices(glob)), AS_GIT);
  const segments = path.split("/");
  return segments
    .map((_, at) => segments.slice(0, at + 1).join("/"))
    .filter((prefix) => isMatch(prefix))
    .map((prefix) => `/${prefix.replace(/[\\*?[\] ]/g, "\\$&")}${pattern.slice(bare.length)}`);
}

function rulesOf(glob: string, path: string): string[] {
  const sign = /^!(?!\(.*\))/.test(glob) ? "!" : "";
  // Each choice in braces is a pattern of its own, so it cannot mean anything else than it does alone.
  return expandBraces(glob.slice(sign.length)).flatMap((choice) => {
    const pattern = plainPath(choice).replace(/^\.\//, "/");
    // Only a pattern that leads out of the config's folder reaches a file there.
    if (pattern === "" || (path.startsWith("../") && !/^\/?\.\.\//.test(pattern))) return [];
    // A list in JSON has no comments, so # is part of a name.
    const rules = EXTENDED.test(pattern) ? spelledOut(pattern, path) : [pattern.replace(/^[#!]/, "\\$&")];
    return rules.map((rule) => sign + rule);
  });
}

/** By the rules of .gitignore, with braces and extglobs too. `path` is relative to the config's folder. */
export function matches(globs: string[], path: string | undefined): boolean {
  const name = plainPath(path ?? "").replace(/^(\.?\/)+/, "");
  if (globs.length === 0 || name === "") return false;
  return ignore({ ignorecase: false, allowRelativePaths: true })
    .add(globs.flatMap((glob) => rulesOf(glob, name)))
    .ignores(name);
}
