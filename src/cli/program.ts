import { Command, InvalidArgumentError, Option } from "commander";
import {
  CONVERT_OPTIONS,
  type Option as CopyOption,
  DISK_OPTIONS,
  EXTRACT_OPTIONS,
  type Options,
  READ_OPTIONS,
  REDACT_OPTIONS,
} from "../api/options.js";
import { EFFECTS } from "../check/finding.js";
import { namedCodec } from "../encoding/code-pages.js";
import { namedVersion } from "../grammar/versions.js";
import { flagOf } from "../io/controls.js";
import { OWN_VERSION } from "../io/version.js";
import { causeOf } from "../node/failure.js";
import { FORMATS } from "../report/findings/formats.js";
import { visible } from "../report/text.js";
import { nearest } from "../values/suggest.js";

const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  gedcom ${line}`).join("\n")}`;

/** Refuses a bad value before any file is read. */
function checkedBy(check: (value: string) => unknown): (value: string) => string {
  return (value) => {
    try {
      check(value);
      return value;
    } catch (error) {
      throw new InvalidArgumentError(causeOf(error));
    }
  };
}

function chosen(value: string, choices: readonly string[]): string {
  if (choices.includes(value)) return value;
  const guess = nearest(value, choices);
  throw new InvalidArgumentError(`The choices are ${choices.join(", ")}.${guess ? ` Did you mean ${guess}?` : ""}`);
}

function oneOf(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).argParser((value) => chosen(value, choices));
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const collectList = (list: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...list.split(",").map((item) => item.trim()),
];

function wholeNumber(value: string): number {
  if (/^\d+$/.test(value)) return Number(value);
  throw new InvalidArgumentError("It must be a whole number.");
}

/** Other ways to write a choice. */
const SPELLINGS: Map<string, string> = new Map([
  ["7", "7.0"],
  ["utf8", "utf-8"],
]);

function flagFor(name: string, { form, placeholder, help, choices }: CopyOption): Option {
  const option = new Option(placeholder ? `${flagOf(name)} <${placeholder}>` : flagOf(name), help);
  const parse = (value: string): string =>
    choices ? chosen(SPELLINGS.get(value.toLowerCase()) ?? value.toLowerCase(), choices) : value;
  if (choices) option.choices(choices);
  if (form === "flag") return option;
  if (form === "count") return option.argParser(wholeNumber);
  if (form === "repeated") return option.argParser(collect);
  return form === "list"
    ? option.argParser((list, earlier?: string[]) => collectList(list, earlier).map(parse))
    : option.argParser(parse);
}

function withReadFlags(command: Command): Command {
  return command
    .addOption(flagFor("as", READ_OPTIONS.as).argParser(checkedBy(namedVersion)))
    .addOption(flagFor("inputEncoding", READ_OPTIONS.inputEncoding).argParser(checkedBy(namedCodec)))
    .option("--color", "always use colour")
    .option("--no-color", "never use colour");
}

function withCheckFlags(command: Command): Command {
  return withReadFlags(
    command
      .addOption(oneOf("-f, --format <name>", "the report's format", FORMATS).default("pretty"))
      .option("-o, --output <file>", "write the report to a file")
      .option("--all", "show every finding, and each file's own report")
      .option("-q, --quiet", "show errors only; the totals still count everything")
      .option("--max-warnings <n>", "fail if there are more warnings than this", wholeNumber)
      .option("--stdin-filename <path>", "treat standard input as the file at this path"),
  );
}

function withCopyFlags(command: Command, options: Options): Command {
  for (const [name, option] of Object.entries({ ...options, ...DISK_OPTIONS }))
    command.addOption(flagFor(name, option));
  return withReadFlags(
    command
      .addOption(new Option("-o, --output <file>", "write to a file; a .gdz also packs the media").conflicts("outDir"))
      .option("--out-dir <folder>", "write each file into a folder"),
  );
}

const EACH_FILE = "print each file's own summary, however many there are";
const PATHS = "files, folders, globs, or - for standard input";

/** Each command's code is loaded only when it runs. `finish` takes its exit code. */
export function createProgram(finish: (exitCode: number) => void): Command {
  const program = new Command("gedcom")
    .description("Validate, convert and lint GEDCOM family-tree files.")
    .version(OWN_VERSION)
    .exitOverride()
    .configureOutput({
      outputError: (text, write) =>
        write(
          `gedcom: ${visible(
            text
              .trim()
              .replace(/^error: /, "")
              .replaceAll("\n", " "),
          )}\n`,
        ),
    })
    .addHelpText(
      "after",
      examples(
        "validate family.ged",
        "convert --to 7.0 family.ged -o family-7.ged",
        "lint --fix",
        "rules invalid-date",
      ),
    )
    .addHelpText(
      "after",
      "\nExit codes: 0 passed, converted or no difference, 1 errors, too many warnings or a difference, 2 could not do the job.",
    );

  withCheckFlags(
    program
      .command("validate")
      .description("say what an import may lose, and whether files conform to their GEDCOM version; reads no config")
      .argument("<paths...>", PATHS),
  )
    .addHelpText(
      "after",
      examples(
        "validate family.ged",
        "validate family.ged --format html -o report.html",
        "validate exports/ --quiet",
        "validate old.ged --as 5.5.1 --input-encoding 1250",
      ),
    )
    .action(async (paths, flags) => finish(await (await import("./commands/validate.js")).run(paths, flags)));

  withCheckFlags(
    program
      .command("lint")
      .description("validate, and check that the tree can be true")
      .argument("[paths...]", `${PATHS}; the working folder if none`),
  )
    .option("-c, --config <file>", "use this config, not the nearest gedcom.config.json")
    .option("--rule <name=severity>", "set a rule or a group to error, warning, info or off; may be repeated", collect)
    .option(
      "--only <names>",
      "run only these rules or groups: validity, impossible, improbable, tidiness, house",
      collectList,
    )
    .option(
      "--effect <names>",
      `report only the findings with these effects: ${EFFECTS.join(", ")}`,
      (list, earlier?: string[]) => collectList(list, earlier).map((name) => chosen(name, EFFECTS)),
    )
    .option("--fix", "mend, in place, what has one right answer")
    .addOption(
      new Option("--diff", "print what --fix would change, and write nothing").conflicts(["updateBaseline", "output"]),
    )
    .addOption(new Option("--update-baseline", "accept today's findings in gedcom-baseline.json").conflicts("baseline"))
    .option("--no-baseline", "show the findings that the baseline accepts too")
    .addHelpText(
      "after",
      examples(
        "lint",
        "lint family.ged --rule long-life=off",
        "lint --diff",
        "lint --update-baseline",
        "lint --format sarif -o gedcom.sarif",
      ),
    )
    .action(async (paths, flags) => finish(await (await import("./commands/lint.js")).run(paths, flags)));

  withCopyFlags(
    program
      .command("convert")
      .description("convert to another version or to UTF-8, and lose nothing")
      .argument("<paths...>", PATHS),
    CONVERT_OPTIONS,
  )
    .option(
      "--report <file>",
      "list every change, as JSON or in a .html page, or each file in a .csv; - is standard output",
    )
    .option("--all", EACH_FILE)
    .addHelpText(
      "after",
      examples(
        "convert --to 7.0 family.ged -o family-7.ged --report changes.html",
        "convert --to 7.0 family.ged -o family.gdz --media-dir photos",
        "convert --to 5.5.1 --portable family.ged -o for-import.ged",
        "convert --encoding utf-8 old/ --out-dir new/",
      ),
    )
    .action(async (paths, flags) => finish(await (await import("./commands/convert.js")).run(paths, flags)));

  withReadFlags(
    program
      .command("diff")
      .description("say what changed in a tree, person by person")
      .argument("<files...>", "the old and the new file; or what git passes to a diff driver")
      .addOption(
        oneOf("-f, --format <name>", "the report's format", ["pretty", "json", "markdown", "html"]).default("pretty"),
      )
      .option("-o, --output <file>", "write the report to a file")
      .option("--all", "list every record in full, and fold no change that many share"),
  )
    .addHelpText("after", examples("diff last-year.ged family.ged", "diff old.ged new.ged --format markdown"))
    .action(async (paths, flags) => finish(await (await import("./commands/diff.js")).run(paths, flags)));

  withCopyFlags(
    program
      .command("redact")
      .description("write a copy without the living, for publishing")
      .argument("<paths...>", PATHS),
    REDACT_OPTIONS,
  )
    .option(
      "--report <file>",
      "list each removal as JSON or, in a .html page, who was hidden and what to read; it is private",
    )
    .option("--all", EACH_FILE)
    .addHelpText(
      "after",
      examples("redact family.ged -o public.ged", 'redact family.gdz -o public.gdz --hide "Ada Quill"'),
    )
    .action(async (paths, flags) => finish(await (await import("./commands/redact.js")).run(paths, flags)));

  withCopyFlags(
    program
      .command("extract")
      .description("write a copy of one branch of a tree")
      .argument("<path>", "a file, or - for standard input"),
    EXTRACT_OPTIONS,
  )
    .addHelpText(
      "after",
      examples(
        "extract family.ged --ancestors @I4@ --generations 5 -o ancestors.ged",
        'extract family.ged --descendants "Ada Quill" --without media,notes -o cousins.ged',
      ),
    )
    .action(async (path, flags) => finish(await (await import("./commands/extract.js")).run(path, flags)));

  program
    .command("web")
    .description("write one offline page that does all this in a browser")
    .option("-o, --output <file>", "write to a file")
    .addHelpText("after", examples("web -o gedcom.html"))
    .action(async (flags) => finish(await (await import("./commands/web.js")).run(flags)));

  program
    .command("rules")
    .description("list the rules, or explain one")
    .argument("[name]", "a rule's name")
    .option("-c, --config <file>", "take the house rules from this config, not the nearest gedcom.config.json")
    .addOption(oneOf("-f, --format <name>", "the list's format", ["pretty", "json"]).default("pretty"))
    .addHelpText("after", examples("rules", "rules born-before-parent"))
    .action(async (name, flags) => finish(await (await import("./commands/rules.js")).run(name, flags)));
  return program;
}
