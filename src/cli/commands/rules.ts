import { explainInText } from "../../report/findings/rule-docs.js";
import { RULE_GROUPS, RULES, ruleNamed } from "../../rules/index.js";
import { writeOut } from "../terminal.js";

function list(): string {
  const width = Math.max(...RULES.map(({ name }) => name.length));
  const groups = RULE_GROUPS.map(({ title, rules }) => {
    const rows = rules.map(
      ({ name, severity, isOptIn, isFixable, summary }) =>
        `  ${name.padEnd(width)} ${(isOptIn ? "off" : severity).padEnd(7)} ${isFixable ? "fix" : "   "} ${summary}`,
    );
    return [title, ...rows].join("\n");
  });
  return [...groups, "gedcom rules NAME explains one."].join("\n\n");
}

export async function run(name: string | undefined): Promise<number> {
  await writeOut(`${name === undefined ? list() : explainInText(ruleNamed(name))}\n`);
  return 0;
}
