import { withoutYears } from "../../api/config.js";
import { type Effect, type Finding, SEVERITIES, type Severity } from "../../check/finding.js";
import { HANDFUL, type Tally } from "../../check/tallies.js";
import type { UnreadTally } from "../../check/unread.js";
import { groupOf } from "../../rules/index.js";
import { clip, tidy } from "../../values/text.js";
import { counting, inflect, plural, sumOf } from "../text.js";
import { cutWords, explainCut } from "./cut-short.js";
import { adviceFor, type NextStep } from "./next-steps.js";
import type { Checked, Run } from "./reporter.js";

// What a check says of one file. The terminal, the HTML report and the offline page only lay this out.

/** One kind of thing, counted in plain words, with its first example. */
export interface SummaryRow {
  count: number;
  /** What follows the count. */
  words: string;
  example: string;
  subject?: string;
  line?: number;
  /** Absent for what is legal, and so no finding. */
  rule?: string;
  severity?: Severity;
}

export interface Section {
  effect: Effect;
  title: string;
  rows: SummaryRow[];
}

export interface Summary {
  passed: boolean;
  /** What follows the file's name, such as "is not valid". */
  result: string;
  /** A whole sentence that answers for the tree. */
  headline: string;
  facts: string[];
  /** What comes before all else: that the file is cut short, or that its encoding is in doubt. */
  warnings: string[];
  /** Those that have rows. What is harmless has a section only among a handful, or if nothing else has findings. */
  sections: Section[];
  harmless: string | undefined;
  /** The findings to show in full: all of a handful, or else the worst few. */
  shown: Finding[];
  isEachShown: boolean;
  next: NextStep[];
}

export const TITLES: Record<Effect, string> = {
  blocks: "May stop an import",
  mistake: "Only you can mend",
  loses: "Another program may lose",
  harmless: "Harmless",
};

/** The order in which a command speaks of them. `lint` is about the family first. */
export const ORDER: Record<Run["command"], Effect[]> = {
  validate: ["blocks", "mistake", "loses", "harmless"],
  lint: ["mistake", "blocks", "loses", "harmless"],
};

const MOST_IN_FULL = 3;
const MOST_HARMLESS_NAMED = 2;
const LONGEST_EXAMPLE = 40;

const severityRank = ({ severity }: Tally): number => SEVERITIES.indexOf(severity);

/** What a line says. A pointer would tell the reader nothing, and nor would a value such as "N" without its tag. */
function exampleOf({ excerpt, dates }: Finding): string {
  if (!excerpt || dates) return "";
  const { before, fault, after } = excerpt;
  if (before.startsWith("…")) return fault;
  const [, tag, value = ""] = /^\s*\d+\s+(?:@[^@]*@\s+)?(\S+)\s*(.*)/s.exec(before + fault + after) ?? [];
  if (tag === undefined) return before + fault + after;
  return /^(@[^@#]*@)?\s*$/.test(value) ? "" : value.length <= 2 ? `${tag} ${value}` : value;
}

/** A path is known by its end. */
const clipExample = (text: string): string =>
  text.length > LONGEST_EXAMPLE && /^[^<]*[\\/][^\\/]+\.\w{2,4}$/.test(text)
    ? `…${Array.from(text)
        .slice(1 - LONGEST_EXAMPLE)
        .join("")}`
    : clip(tidy(text), LONGEST_EXAMPLE);

function rowOfTally({ count, counted, rule, severity, first: [first] }: Tally): SummaryRow {
  const example = first ? clipExample(exampleOf(first)) : "";
  return { count, words: inflect(count, counted), example, subject: first?.subject, line: first?.line, rule, severity };
}

function rowOfUnread({ count, counted, example, line }: UnreadTally): SummaryRow {
  return { count, words: inflect(count, counted), example: clipExample(example), line };
}

/** The gravest first, and of those the most frequent. A loss is as large as its count, whatever its severity. */
export function talliesOf(tallies: Tally[], effect: Effect): Tally[] {
  return tallies
    .filter((tally) => tally.effect === effect && tally.count > 0)
    .sort((a, b) => (effect === "loses" ? 0 : severityRank(a) - severityRank(b)) || b.count - a.count);
}

function describeHarmless(tallies: Tally[]): string | undefined {
  const named = tallies
    .toSorted((a, b) => b.count - a.count)
    .slice(0, MOST_HARMLESS_NAMED + Number(tallies.length === MOST_HARMLESS_NAMED + 1));
  const others = sumOf(tallies) - sumOf(named);
  const parts = named.map(({ count, counted }) => counting(count, counted));
  return (others > 0 ? [...parts, `and ${plural(others, "other finding")}`] : parts).join(", ") || undefined;
}

/** One of each kind before a second of any, and errors first, since they decide whether a check passes. */
function chooseShown(ordered: Tally[]): Finding[] {
  if (sumOf(ordered) <= HANDFUL) return ordered.flatMap(({ first }) => first);
  const harmful = ordered.filter(({ effect }) => effect !== "harmless");
  const kinds = (harmful.length > 0 ? harmful : ordered).toSorted((a, b) => severityRank(a) - severityRank(b));
  const rounds = Array.from({ length: MOST_IN_FULL }, (_, round) => kinds.flatMap(({ first }) => first[round] ?? []));
  return rounds.flat().slice(0, MOST_IN_FULL);
}

const followingCut = ({ tallies }: Checked): number => tallies.reduce((sum, tally) => sum + tally.followingCut, 0);

export const describeCut = (checked: Checked): string => cutWords(followingCut(checked));

/** Whether it breaks a "must" of its version, whatever severity a config gives that. */
const isInvalid = ({ tallies }: Checked): boolean =>
  tallies.some(({ rule, ownSeverity }) => ownSeverity === "error" && groupOf(rule) === "validity");

function warningsOf(checked: Checked, { command }: Run): string[] {
  const { cutAtLine, encoding, encodingChoices } = checked;
  const following = followingCut(checked);
  const readings = encodingChoices?.map(({ sample, encoding: name }) => `"${clip(sample, 30)}" in ${name}`);
  return [
    cutAtLine && explainCut(cutAtLine, command),
    following > 0 &&
      `${plural(following, "finding follows", "findings follow")} from the cut, and ${following === 1 ? "is" : "are"} not counted below.`,
    readings && `It was read as ${encoding}, which is a close call: a name reads ${readings.join(", or ")}.`,
  ].filter((text) => typeof text === "string");
}

function factsOf({ version, checkedAs, encoding, exporter, people, families }: Checked): string[] {
  return [
    version === "GEDC" ? version : `GEDCOM ${version}${version === checkedAs ? "" : ` (checked as ${checkedAs})`}`,
    encoding,
    ...(exporter ? [`written by ${exporter}`] : []),
    `${plural(people, "person", "people")}, ${plural(families, "family", "families")}`,
  ];
}

/** What an import may do to the file, if anything. */
function riskOf({ tallies, unreadTallies }: Checked): string | undefined {
  if (tallies.some(({ effect }) => effect === "blocks")) return "another program may refuse it";
  const loses = unreadTallies.length > 0 || tallies.some(({ effect }) => effect === "loses");
  return loses ? "another program may lose part of it" : undefined;
}

function validateVerdict(checked: Checked): Pick<Summary, "result" | "headline"> {
  const isValid = checked.counts.error === 0;
  const mistakes = sumOf(talliesOf(checked.tallies, "mistake"));
  const concern = riskOf(checked) ?? (mistakes > 0 && `it has ${counting(mistakes, "thing{s} to check")}`);
  const validity = isValid ? "is valid" : "is not valid";
  if (checked.cutAtLine) {
    const result = `${describeCut(checked)}, ${isValid ? "but" : "and"} ${validity}`;
    return { result, headline: `This file ${result}.` };
  }
  const rest = concern
    ? `, ${isValid ? "but" : "and"} ${concern}`
    : isValid
      ? ""
      : ", but nothing about the family is at stake";
  return { result: isValid ? validity + rest : validity, headline: `This file ${validity}${rest}.` };
}

function lintVerdict(checked: Checked, { isNarrowed }: Run): Pick<Summary, "result" | "headline"> {
  const { tallies, counts, cutAtLine } = checked;
  const [invalid, risk, mistakes] = [isInvalid(checked), riskOf(checked), sumOf(talliesOf(tallies, "mistake"))];
  const result = counts.error === 0 ? "passes" : "fails";
  const ofFile = "is not valid GEDCOM";
  if (cutAtLine)
    return {
      result: `${describeCut(checked)}, ${counts.error === 0 ? "but" : "and"} ${result}`,
      headline: `This file ${describeCut(checked)}${invalid ? `, and ${ofFile}` : ""}.`,
    };
  if (mistakes > 0)
    return {
      result,
      headline: `The tree has ${counting(mistakes, "thing{s} to mend or check")}${invalid ? `, and the file ${ofFile}` : ""}.`,
    };
  // A broken link or an unread date may hide any mistake, so a tree that has one is not cleared.
  if (tallies.some(({ effect }) => effect !== "harmless"))
    return { result, headline: invalid ? `This file ${ofFile}, and ${risk}.` : `This file has faults, and ${risk}.` };
  const cleared = isNarrowed
    ? "Nothing that was looked for is wrong with the tree"
    : "No mistakes were found in the tree";
  const rest = invalid ? `, but the file ${ofFile}` : risk ? `, but ${risk}` : "";
  return { result, headline: `${cleared}${rest}.` };
}

export function summaryOf(whole: Checked, run: Run): Summary {
  const { command, isQuiet, isNarrowed } = run;
  // What is legal is never new to a baseline, and is no answer to a question about some rules.
  const checked = isNarrowed ? { ...whole, unreadTallies: [] } : whole;
  const tallies = checked.tallies.filter(({ severity }) => !isQuiet || severity === "error");
  const ordered = ORDER[command].flatMap((effect) => talliesOf(tallies, effect));
  const shown = chooseShown(ordered);
  const isEachShown = sumOf(ordered) <= shown.length;
  const listsHarmless = isEachShown || ordered.every(({ effect }) => effect === "harmless");
  const unread = isQuiet ? [] : checked.unreadTallies.map(rowOfUnread);
  const sections = ORDER[command].map((effect) => {
    const rows = effect === "harmless" && !listsHarmless ? [] : talliesOf(tallies, effect).map(rowOfTally);
    if (effect === "loses") rows.push(...unread);
    return { effect, title: TITLES[effect], rows: effect === "loses" ? rows.sort((a, b) => b.count - a.count) : rows };
  });
  return {
    passed: checked.counts.error === 0,
    ...(command === "lint" ? lintVerdict(checked, run) : validateVerdict(checked)),
    facts: factsOf(checked),
    warnings: warningsOf(checked, run),
    sections: sections.filter(({ rows }) => rows.length > 0),
    harmless: listsHarmless ? undefined : describeHarmless(talliesOf(tallies, "harmless")),
    shown,
    isEachShown,
    next: adviceFor(checked, run, !isEachShown),
  };
}

/** What follows a row's words: its first example, and where that is. */
export function describeExample({ count, example, subject, line }: SummaryRow, effect: Effect): string {
  const place = [effect === "mistake" && subject && clip(withoutYears(subject), 40), line && `line ${line}`]
    .filter(Boolean)
    .join(", ");
  const quoted = example && `${count > 1 ? ", such as" : ":"} "${example}"`;
  return `${quoted}${place && ` (${count > 1 && !example ? "first: " : ""}${place})`}`;
}
