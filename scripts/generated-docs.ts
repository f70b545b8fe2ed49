import { z } from "zod";
import { configSchema } from "../src/api/config-schema.js";
import { createProgram } from "../src/cli/program.js";
import { CHANGES, CODES, publicCode } from "../src/convert/log/changes.js";
import { isWorthReading, tagsIn } from "../src/dialects/lookup.js";
import type { ProgramTag } from "../src/dialects/program-tag.js";
import { PROGRAM_TAGS } from "../src/dialects/tags.js";
import { describeDefaults, explainInMarkdown } from "../src/report/findings/rule-docs.js";
import { RULE_GROUPS } from "../src/rules/index.js";
import { capitalise } from "../src/values/text.js";

const INTRODUCTION = `# Rules

<!-- Made by \`npm run docs\` from src/rules. Edit the rules, not this page. -->

An *error* breaks a "must" of the file's version, or cannot be true. A *warning* breaks a "should", or a 5.x rule that
importers put up with, or is improbable. An *info* is about tidiness. A rule's severity can differ by version; its
section says where, and names its clause in each specification; a finding may cite a closer one, such as that of its
data type. \`gedcom rules NAME\` prints the same text. The people in the examples are invented, and \`<E9>\`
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
    const rows = rules.map((rule) => `| [${rule.name}](#${rule.name}) | ${describeDefaults(rule)} | ${rule.summary} |`);
    return [`## ${title}`, "", "| Rule | Default | Reports |", "| --- | --- | --- |", ...rows].join("\n");
  });
  const sections = RULE_GROUPS.flatMap(({ rules }) => rules).map(
    (rule) => `### ${rule.name}\n\n${explainInMarkdown(rule)}`,
  );
  return `${[INTRODUCTION, ...index, "## Each rule", ...sections].join("\n\n")}\n`;
}

function describeEquivalent({ becomes, means, denies }: ProgramTag): string | undefined {
  switch (becomes?.kind) {
    case undefined:
      return undefined;
    case "line":
      return `\`${becomes.tag}\``;
    case "event":
    case "fact":
      return `\`${becomes.kind === "fact" ? "FACT" : "EVEN"}\` of that type`;
    case "associate":
      return "`ASSO`";
    case "name":
      return `A further \`NAME\`, of type ${becomes.type ?? means}`;
    case "non-event":
      return `\`NO ${denies?.[0]}\``;
    case "childless":
      return "`NCHI 0`";
    case "stamp":
      return `\`${becomes.tag}\``;
    case "note":
      return "`NOTE`";
    case "piece":
      return `\`${becomes.tag}\`${becomes.stays ? " beside it" : ""}`;
  }
}

/** What becomes of a tag that has no standard equivalent. */
function describeFate(row: ProgramTag): string {
  if (row.is === "private") return "Stays, with `RESN` beside it where that may stand";
  if (row.is === "marks") return "The owner's own flags are notes in a portable copy";
  if (row.is === "place") return "Left out of a portable copy, or a note if it says more than its name";
  if (row.is === "rejected") return "Stays, with a note that says so";
  if (row.is === "preferred") return "In a portable copy its structure comes first, and it goes";
  if (row.isWidelyRead) return "Stays";
  if (row.is === "bookkeeping" || row.is === "setting") return "Left out of a portable copy";
  return isWorthReading(row) ? "A note in a portable copy" : "Stays";
}

function dialectsPage(): string {
  const rows = PROGRAM_TAGS.map((row) => {
    const tags = tagsIn(row).map((tag) => `\`${tag}\``);
    const cells = [
      tags.join(", "),
      row.under?.replaceAll(" ", ", ") ?? "any",
      row.means,
      describeEquivalent(row) ?? describeFate(row),
      row.by,
    ];
    return `| ${cells.join(" | ")} |`;
  });
  return `# Dialects

<!-- Made by \`npm run docs\` from src/dialects/tags.ts. Edit the table, not this page. -->

Many programs write facts with tags of their own, which other programs skip. \`convert\` turns the tags in the table below
into standard ones:

\`\`\`text
GEDCOM 5.5.1                  convert --to 7.0

1 _HEIG 5 ft                  1 FACT 5 ft
                              2 TYPE Height

1 _HOBBY Chess                1 EVEN Chess
2 DATE 1900                   2 DATE 1900
                              2 TYPE Hobby
\`\`\`

A \`FACT\` that has a date, or no value, becomes an event. A tag that stands where its equivalent cannot becomes a note.

| Conversion | The tags in the table | Any other extension |
| --- | --- | --- |
| From 5.x to 7.0 | Are translated | Stays, and gets a \`Y\` if it has no value |
| From 5.x to 5.x | Stay, since the file may go back to its program. One with no underscore is invalid, and is translated. | Stays |
| From 7.0 | Stay, unless the header shows a program that still writes as for 5.x | Stays |
| A [portable copy](moving.md) | Are translated, shown or left out | Becomes a note if it holds words |

Three things take more than one line to translate:

- \`_FREL\` and \`_MREL\`, a child's relation to each parent, become \`PEDI\` if they agree. If not, they stay, and the child
  gets a note such as "Relationship to father: Step; Relationship to mother: Natural".
- The picture that is marked \`_PRIM\`, or that \`_PHOTO\` points to, becomes the person's first.
- Coordinates in a program's record of a place are copied to each event at that place.

The last column comes from real files, and from the tag lists of webtrees, Gramps and Family Historian.

| Tag | Under | Means | Becomes | Written by |
| --- | --- | --- | --- | --- |
${rows.join("\n")}
`;
}

function changeCodesPage(): string {
  const rows = CODES.map((code) => {
    const [kind, message, review] = CHANGES[code];
    return `| \`${publicCode(code)}\` | ${kind} | ${review ? "yes" : ""} | ${capitalise(message)}. |`;
  });
  return `# Change codes

<!-- Made by \`npm run docs\` from src/convert/log/changes.ts. Edit the table, not this page. -->

Each change in the report of a [conversion](conversion.md) (\`--report changes.json\`) has a \`code\` and a \`kind\`. A code
is never renamed; its message may be reworded. A line that is changed in several ways gets the code that stands highest here.

The kinds are *respelled* (the same meaning), *moved* (kept in another place), *repaired* (a fault mended) and *removed*.
The summary lists the changes to review under "Look at these", and only counts the others.

| Code | Kind | Review | What happened |
| --- | --- | --- | --- |
${rows.join("\n")}
`;
}

/** The files in docs/ that come from the code, by path. */
function flagsPage(): string {
  const commands = createProgram(() => {}).commands.map((command) => {
    const help = command.createHelp();
    const rows = command.options.map(
      (option) => `| \`${option.flags}\` | ${help.optionDescription(option).replaceAll('"', "`")} |`,
    );
    const paths = command.registeredArguments.map((argument) => `\`${argument.name()}\`: ${argument.description}.`);
    const about = [`${capitalise(command.description())}.`, ...paths].join(" ");
    return [`## ${command.name()}`, about, ["| Flag | Meaning |", "| --- | --- |", ...rows].join("\n")].join("\n\n");
  });
  const start =
    "# Flags\n\nThis page is made from the commands' own `--help` by `npm run docs`. [Commands](commands.md) explains the reports.";
  return `${[start, ...commands].join("\n\n")}\n`;
}

export function generatedDocs(): Record<string, string> {
  return {
    "docs/rules.md": rulesPage(),
    "docs/dialects.md": dialectsPage(),
    "docs/flags.md": flagsPage(),
    "docs/change-codes.md": changeCodesPage(),
    "docs/config.schema.json": `${JSON.stringify(z.toJSONSchema(configSchema(), { target: "draft-7" }), null, 2)}\n`,
  };
}
