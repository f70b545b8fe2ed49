import type { Rule } from "../../check/rule.js";
import { clausesOf } from "../../grammar/clauses.js";
import { VERSIONS } from "../../grammar/versions.js";

// `gedcom rules`, docs/rules.md and the SARIF help are all made here, from the rules themselves and their clauses.

export function describeDefaults({ severity, effect, isOptIn, isFixable }: Rule): string {
  return [isOptIn ? `off (${severity} when on)` : severity, `usual effect: ${effect}`, isFixable && "fixable"]
    .filter(Boolean)
    .join(", ");
}

function examplesOf({ example }: Rule): [title: string, text: string][] {
  if (!example) return [];
  return (["bad", "good"] as const).map((side) => {
    const setting = [
      example.version && `in ${example.version}`,
      example.archive && `in a GEDZIP that holds ${example.archive[side].join(", ")}`,
    ].filter(Boolean);
    const title = [side === "bad" ? "Reported" : "Instead", ...setting].join(", ");
    return [title, example[side].replaceAll("<EF><BB><BF>", "<byte-order mark>").replaceAll("\r", "<CR>")];
  });
}

function optionsOf({ options = {} }: Rule): [name: string, value: string, description: string][] {
  return Object.entries(options).map(([name, option]) => [name, JSON.stringify(option.default), option.description]);
}

/** A rule's clause in each version, the newest first. Versions that have one heading for it share an entry. */
function clausesFor({ name }: Rule): { text: string; url: string | undefined }[] {
  const byHeading = new Map<string, { versions: Set<string>; url: string | undefined }>();
  for (const { section, url } of VERSIONS.toReversed().flatMap((each) => clausesOf(each).get(`rules ${name}`) ?? [])) {
    const [version = "", ...rest] = section.split(", ");
    const heading = rest.join(", ");
    byHeading.set(heading, { url, versions: new Set(byHeading.get(heading)?.versions).add(version) });
  }
  return [...byHeading].map(([heading, { versions, url }]) => ({ text: [...versions, heading].join(", "), url }));
}

const wrapped = (text: string): string => text.replace(/(.{1,100})(?: |$)/g, "$1\n").trimEnd();

export function explainInText(rule: Rule): string {
  const options = optionsOf(rule).map(([name, value, description]) => `  ${name} (default ${value}): ${description}`);
  const clauses = clausesFor(rule).map(({ text, url }) => `  ${text}${url ? `: ${url}` : ""}`);
  return [
    `${rule.name} (${describeDefaults(rule)})`,
    wrapped(rule.summary),
    wrapped(rule.why),
    ...examplesOf(rule).map(([title, text]) => `${title}:\n${text.replace(/^/gm, "  ")}`),
    options.length > 0 && `Options:\n${options.join("\n")}`,
    clauses.length > 0 && `Specification:\n${clauses.join("\n")}`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

export function explainInMarkdown(rule: Rule): string {
  const options = optionsOf(rule).map(
    ([name, value, description]) => `| \`${name}\` | \`${value}\` | ${description} |`,
  );
  const clauses = clausesFor(rule).map(({ text, url }) => (url ? `[${text}](${url})` : text));
  return [
    `${rule.summary} ${rule.why}`,
    `Default: ${describeDefaults(rule)}.${clauses.length > 0 ? ` Specification: ${clauses.join("; ")}.` : ""}`,
    ...examplesOf(rule).map(([title, text]) => `${title}:\n\n\`\`\`gedcom\n${text}\n\`\`\``),
    options.length > 0 && ["| Option | Default | Meaning |", "| --- | --- | --- |", ...options].join("\n"),
  ]
    .filter(Boolean)
    .join("\n\n");
}
