import type { Effect, Finding, Severity } from "../check/finding.js";
import type { ActiveRule, Options, OptionValue, Rule } from "../check/rule.js";
import { type HouseRule, houseRule } from "../rules/house.js";
import { groupOf, RULES } from "../rules/index.js";
import { fold } from "../values/name.js";
import { tidy } from "../values/text.js";
import { matches } from "./patterns.js";

export type Preset = "recommended" | "strict" | "publish";
export type Level = Severity | "off";
export const LEVELS: Level[] = ["error", "warning", "info", "off"];
/** A severity; or the rule's options, with or without one. */
export type RuleSetting = Level | { severity?: Level; [option: string]: OptionValue | Level | undefined };

/** The content of gedcom.config.json. */
export interface Config {
  preset?: Preset;
  rules?: Record<string, RuleSetting>;
  /** The years by which ABT, EST and CAL may be off. */
  approximateYears?: number;
  ignore?: string[];
  overrides?: { files: string[]; preset?: Preset; rules?: Record<string, RuleSetting> }[];
  exceptions?: Exception[];
  /** Report only the findings that have one of these effects. */
  effects?: Effect[];
  houseRules?: HouseRule[];
  /** For each extension tag, the path of the standard structure that it is checked as. */
  extensions?: Record<string, string>;
}

export interface Exception {
  /** An identifier, such as @I17@. */
  record?: string;
  /** What lasts when a file is renumbered: the subject as findings give it, or a UID. */
  person?: string;
  /** A rule or a group. */
  rule: string;
  reason: string;
  files?: string[];
}

/** A config with the command line's --rule flags. */
export interface Settings extends Config {
  lastWord?: Record<string, Level>;
  /** The only rules and groups to run. */
  only?: string[];
}

/** The built-in rules, and the config's own. */
export const rulesOf = ({ houseRules = [] }: Config): Rule[] => [...RULES, ...houseRules.map(houseRule)];

/** The rules for one file. Later layers win: the preset, `rules`, each override that matches, then the flags. In each, a rule wins over its group. */
export function activeRules(config: Settings, path: string | undefined): ActiveRule[] {
  const layers = [config, ...(config.overrides ?? []).filter(({ files }) => matches(files, path))];
  const preset = layers.findLast((layer) => layer.preset)?.preset;
  return rulesOf(config).flatMap((rule) => {
    const names = [groupOf(rule.name), rule.name];
    if (config.only && !names.some((name) => config.only?.includes(name))) return [];
    let level: Level | undefined = preset === "publish" && rule.name === "living-person" ? "error" : undefined;
    let [isOn, options] = [!rule.isOptIn || level !== undefined || !!config.only, {} as Options];
    for (const setting of [...layers, { rules: config.lastWord }].flatMap(({ rules }) =>
      names.map((name) => rules?.[name]),
    )) {
      if (setting === undefined) continue;
      const { severity, ...own } = typeof setting === "string" ? { severity: setting } : setting;
      [isOn, level, options] = [true, severity ?? level, { ...options, ...(own as Options) }];
    }
    return isOn && level !== "off" ? [{ rule, severity: level, isStrict: preset === "strict", options }] : [];
  });
}

/** Whether some exception needs the lasting identifiers and subjects of the records. */
export function namesPeople({ exceptions = [] }: Config): boolean {
  return exceptions.some(({ person }) => person);
}

const plainSubject = (text = ""): string => fold(tidy(text)).replaceAll("–", "-");
/** The end of a person's subject, such as "(1871–1903)" or "(b. 44 BCE)". */
const YEARS = / \((?:[bd]\. )?\d[\dBCE –]{0,30}\)$/;
export const withoutYears = (subject: string): string => subject.replace(YEARS, "");

/** Gives the exception that accepts a finding. `idsOf` gives a record's lasting identifiers. */
export function exceptionsFor(
  config: Config,
  path: string | undefined,
  idsOf: (xref?: string) => string[] = () => [],
): (finding: Finding) => Exception | undefined {
  const own = (config.exceptions ?? []).filter(({ files }) => !files || matches(files, path));
  const keysOf = ({ rule, record, person }: Exception): string[] =>
    [record && `@${record.replace(/^@|@$/g, "")}@`, person && plainSubject(person)].flatMap((who) =>
      who ? `${rule} ${who}` : [],
    );
  const byKey = new Map(own.flatMap((exception) => keysOf(exception).map((key) => [key, exception])));
  return ({ rule, record, subject }) => {
    if (byKey.size === 0) return undefined;
    const names = [record, ...[subject, ...idsOf(record), subject && withoutYears(subject)].map(plainSubject)];
    return names.map((who) => byKey.get(`${rule} ${who}`) ?? byKey.get(`${groupOf(rule)} ${who}`)).find(Boolean);
  };
}
