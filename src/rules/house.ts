import { onPayload, onTag, type Problem, type Severity, textOf } from "../check/finding.js";
import type { Rule } from "../check/rule.js";
import type { Structure } from "../syntax/structure.js";
import { listWithAnd, quote } from "../values/text.js";
import { named } from "./shared/tag-words.js";

export const HOUSE = "house";
/** Of the values that a rule allows, in the help of each of its findings. */
const MOST_LISTED = 12;

/** A repository's own rule, as its config states it. */
export interface HouseRule {
  /** Its findings have the rule `house/NAME`. */
  name: string;
  /** The end of the tag paths that it is about, such as `INDI.BIRT` or `PLAC`. */
  at: string | string[];
  /** What must stand under such a line: a tag, or a path such as `SOUR.PAGE`. */
  require?: string | string[];
  /** A regular expression that its value must match. */
  match?: string;
  oneOf?: string[];
  /** Such a line must not be there at all. */
  forbid?: boolean;
  /** The message of its findings. */
  message?: string;
  /** `error` unless given. */
  severity?: Severity | "off";
}

export const houseName = ({ name }: Pick<HouseRule, "name">): string => `${HOUSE}/${name}`;

/** Unicode mode only where the pattern needs it, since it refuses some common escapes, such as \-. */
export const patternOf = (match: string): RegExp =>
  new RegExp(match, /\\[pP]\{|\\u\{|[\ud800-\udfff]/.test(match) ? "u" : "");

/** An empty line says nothing, and so meets no requirement. */
function holds(line: Structure, [tag = "", ...below]: string[]): boolean {
  return line.children.some(
    (child) =>
      child.tag === tag && (below.length > 0 ? holds(child, below) : !child.isBlank || child.children.length > 0),
  );
}

/** Whether a line's path ends in some tags, which are given from the last to the first. */
function endsIn(line: Structure, reversed: string[]): boolean {
  let each: Structure | undefined = line;
  for (const tag of reversed) {
    if (each?.tag !== tag) return false;
    each = each.parent;
  }
  return true;
}

/** One thing that a rule asks of a line. */
interface Demand {
  words: string;
  check(line: Structure): Problem | undefined;
}

function demandsOf({ require = [], match, oneOf, forbid }: HouseRule): Demand[] {
  const demands: Demand[] = [];
  if (forbid)
    demands.push({
      words: "not be there",
      check: (line) => ({
        at: onTag(line),
        message: `${named(line.tag)} is not allowed here`,
        help: "delete the line",
      }),
    });
  for (const path of [require].flat()) {
    const tags = path.split(".");
    demands.push({
      words: `have ${path}`,
      check: (line) =>
        holds(line, tags)
          ? undefined
          : {
              at: onTag(line),
              message: () => `${named(line.tag)} has no ${named(path)}`,
              help: `add ${path} under it`,
            },
    });
  }
  const ofValue = (words: string, fault: string, help: string, fits: (value: string) => boolean): Demand => ({
    words,
    check: (line) =>
      fits(line.payload.trim())
        ? undefined
        : { at: onPayload(line), message: () => `${quote(line.payload)} ${fault}`, help },
  });
  if (match !== undefined) {
    const pattern = patternOf(match);
    const help = `write it so that it matches /${match}/`;
    demands.push(
      ofValue(`match /${match}/`, "is not in the form that the config asks for", help, (value) => pattern.test(value)),
    );
  }
  if (oneOf) {
    // An accented letter may be written as one character or as two.
    const values = new Set(oneOf.map((value) => value.normalize()));
    const list = oneOf.slice(0, MOST_LISTED).map(quote).join(", ") + (oneOf.length > MOST_LISTED ? ", …" : "");
    const fits = (value: string): boolean => values.has(value) || values.has(value.normalize());
    demands.push(
      ofValue(`be one of ${list}`, "is not among the values that the config lists", `use one of ${list}`, fits),
    );
  }
  return demands;
}

/** Makes an ordinary rule of one that a config states. */
export function houseRule(stated: HouseRule): Rule {
  const { name, severity = "error", message } = stated;
  const paths = [stated.at].flat();
  const ends = paths.map((path) => path.split(".").reverse());
  const tags = new Set(ends.map(([tag]) => tag));
  const demands = demandsOf(stated);
  return {
    name: houseName(stated),
    severity: severity === "off" ? "error" : severity,
    isOptIn: severity === "off",
    effect: "mistake",
    counted: `line{s} that break{s|} the house rule ${name}`,
    summary: `${listWithAnd(paths)} must ${listWithAnd(demands.map(({ words }) => words))}.`,
    why: message ?? "It is stated in the config.",
    create(_, report) {
      const check = (line: Structure): void => {
        if (!ends.some((end) => endsIn(line, end))) return;
        for (const demand of demands) {
          const problem = demand.check(line);
          if (!problem) continue;
          report(
            message === undefined
              ? problem
              : { ...problem, message, help: () => `${textOf(problem.message)}; ${textOf(problem.help)}` },
          );
          return;
        }
      };
      return {
        select: ({ tag }) => tags.has(tag),
        // An extension that stands for a standard structure comes to both hooks.
        structure: (line) => line.isExtension || check(line),
        untyped: (line) => tags.has(line.tag) && check(line),
      };
    },
  };
}
