import { z } from "zod";
import { configSchema } from "../src/api/config-schema.js";
import { DIALECTS, type Equivalent } from "../src/dialects/equivalents.js";
import { explainInMarkdown, traitsOf } from "../src/report/rule-docs.js";
import { RULE_GROUPS } from "../src/rules/index.js";

const INTRODUCTION = `# Rules

<!-- Made by \`npm run docs\` from src/rules. Edit the rules, not this page. -->

An *error* breaks a "must" of the file's version, or cannot be true. A *warning* breaks a "should", or a 5.x rule that
importers put up with, or is improbable. An *info* is about tidiness. A rule's severity can differ by version; its
section says where. \`gedcom rules NAME\` prints the same text. The people in the examples are invented, and \`<E9>\`
stands for that byte.

The groups \`validity\`, \`impossible\`, \`improbable\` and \`tidiness\` can be named wherever a rule can.

The lint rules treat a date as all the days that it may stand for, compare calendars by day number, and report only
what holds on every reading. Of repeated events they use the one marked primary, or else the first. Where a birth or
death has no date, a baptism or burial gives its latest day. A date that breaks several rules gives one finding. So does a
mistyped year: one in the future is left to \`future-date\`, and one such as \`74\` among modern dates is named as lacking its
century. Before 1753, a date from January to March that fits as Old Style gives a warning in place of an error.
\`12 FEB 1634/35\` lies in 1635; after 24 March, or with no month, a dual year may be either year.

[Coming from another program](other-checkers.md) names the rule for each check of Gramps, FTAnalyzer and Family Historian.`;

function rulesPage(): string {
  const index = RULE_GROUPS.map(({ title, rules }) => {
    const rows = rules.map((rule) => `| [${rule.name}](#${rule.name}) | ${traitsOf(rule)} | ${rule.summary} |`);
    return [`## ${title}`, "", "| Rule | Default | Reports |", "| --- | --- | --- |", ...rows].join("\n");
  });
  const sections = RULE_GROUPS.flatMap(({ rules }) => rules).map(
    (rule) => `### ${rule.name}\n\n${explainInMarkdown(rule)}`,
  );
  return `${[INTRODUCTION, ...index, "## Each rule", ...sections].join("\n\n")}\n`;
}

function describeEquivalent(equivalent: Equivalent): string {
  switch (equivalent.kind) {
    case "line":
      return `\`${equivalent.tag}\`${equivalent.type ? `, of type ${equivalent.type}` : ""}`;
    case "event":
    case "fact":
      return `\`${equivalent.kind === "fact" ? "FACT" : "EVEN"}\`, of type ${equivalent.type}`;
    case "associate":
      return `\`ASSO\`, in its own role or as ${equivalent.role}`;
    case "name":
      return `A further \`NAME\`, of type ${equivalent.type}`;
    case "non-event":
      return `\`NO ${equivalent.event}\`, if it says ${equivalent.when}`;
    case "stamp":
      return `\`${equivalent.tag}\`; a stamp on one line stays too`;
    case "note":
      return equivalent.label ? `\`NOTE ${equivalent.label}: …\`` : "`NOTE`";
    case "piece":
      return `\`${equivalent.tag}\`${equivalent.stays ? " beside it" : ""}`;
    case "restriction":
      return "`RESN CONFIDENTIAL` beside it";
  }
}

function dialectsPage(): string {
  const rows = DIALECTS.map(
    ({ tag, under, equivalent, programs }) =>
      `| \`${tag}\` | ${under.replaceAll(" ", ", ")} | ${describeEquivalent(equivalent)} | ${programs} |`,
  );
  return `# Dialects

<!-- Made by \`npm run docs\` from src/dialects/equivalents.ts. Edit the table, not this page. -->

These tags of particular programs become their standard equivalents when a file moves between 5.x and 7.0, and in
every [portable copy](moving.md). Otherwise they stay as they are: in a 5.x file that stays 5.x, which may be going back to its program, and in a file that is true 7.0.
A tag with no underscore is a fault, and is always mended. Other extensions pass through.

A fact with a date, or with no value, becomes an event. The programs come from real files, from webtrees' lists of custom
tags, from Gramps' importer and from Family Historian's list of extensions. Some tags span two records:

- \`_FREL\` and \`_MREL\` become \`PEDI\` on the child in 7.0 if they agree. If they differ they stay, and a note on the
  child's \`FAMC\` says both.
- The picture that is marked \`_PRIM\`, or that \`_PHOTO\` points to, becomes the person's first \`OBJE\`.
- Coordinates in a place record (\`_PLAC_DEFN\`, \`_PLAC\`, \`_LOC\`) are copied to each \`PLAC\` that names it.

A picture's \`_DATE\` that has a time of day is when the program fetched the file, and stays as it is.

| Tag | Under | Becomes | Written by |
| --- | --- | --- | --- |
${rows.join("\n")}
`;
}

/** The files in docs/ that come from the code, by path. */
export function generatedDocs(): Record<string, string> {
  return {
    "docs/rules.md": rulesPage(),
    "docs/dialects.md": dialectsPage(),
    "docs/config.schema.json": `${JSON.stringify(z.toJSONSchema(configSchema, { target: "draft-7" }), null, 2)}\n`,
  };
}
