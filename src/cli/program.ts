import { Command, InvalidArgumentError, Option } from "commander";
import { EFFECTS } from "../check/finding.js";
import { namedCodec } from "../encoding/code-pages.js";
import { namedVersion, TARGETS } from "../grammar/versions.js";
import { OWN_VERSION } from "../io/version.js";
import { causeOf } from "../node/failure.js";
import { FORMATS } from "../report/findings/formats.js";
import { visible } from "../report/text.js";
import { DATE_ORDERS } from "../values/dates/typed/reading.js";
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

function oneOf(
  flags: string,
  description: string,
  choices: readonly string[],
  spell = (value: string): string => value,
): Option {
  return new Option(flags, description).choices(choices).argParser((value) => chosen(spell(value), choices));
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

function withReadFlags(command: Command): Command {
  return command
    .option("--as <version>", "read as this version, or as gedc for the line syntax alone", checkedBy(namedVersion))
    .option(
      "--input-encoding <name>",
      "read in this encoding: ansel, utf-16, 1250, shift_jis, …",
      checkedBy(namedCodec),
    )
    .option("--color", "always use colour")
    .option("--no-color", "never use colour");
}

function withCheckFlags(command: Command): Command {
  return withReadFlags(
    command
      .addOption(oneOf("-f, --format <name>", "the report's format", FORMATS).default("pretty"))
      .option("-o, --output <file>", "write the report to a file")
      .option("--all", "show every finding, and each file's own report")
      .option("-q, --quiet", "show errors only")
      .option("--max-warnings <n>", "fail if there are more warnings than this", wholeNumber)
      .option("--stdin-filename <path>", "treat standard input as the file at this path"),
  );
}

function withOutputFlags(command: Command): Command {
  return command
    .addOption(oneOf("--to <version>", "the version to write", TARGETS, (value) => (value === "7" ? "7.0" : value)))

    .addOption(new Option("-o, --output <file>", "write to a file; a .gdz also packs the media").conflicts("outDir"))

    .option("--out-dir <folder>", "write each file into a folder")

    .option("--force", "replace a file that exists")

    .option("--media-dir <folder>", "find the pictures here: link them in a .ged, or pack them in a .gdz")
    .option("--portable", "make a one-way copy that another program imports cleanly")
    .addOption(oneOf("--date-order <order>", "read 6.3.1921 with the day or the month first", DATE_ORDERS));
}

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
      .description("check that files conform to their GEDCOM version")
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

  const convert = program
    .command("convert")
    .description("convert to another version or to UTF-8, and lose nothing")
    .argument("<paths...>", PATHS)
    .addOption(
      oneOf("--encoding <name>", "alone, change the encoding and nothing else", ["utf-8"], (value) =>
        value.toLowerCase().replace(/^utf8$/, "utf-8"),
      ),
    )
    .option("--report <file>", "list every change, as JSON or, for a .html file, as a page");
  withReadFlags(withOutputFlags(convert))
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

  withReadFlags(
    withOutputFlags(
      program
        .command("redact")
        .description("write a copy without the living, for publishing")
        .argument("<paths...>", PATHS),
    )
      .option("--years <n>", "the age from which someone counts as dead (default: 100)", wholeNumber)
      .option("--keep <person>", "keep this person, by name or identifier; may be repeated", collect)
      .option("--hide <person>", "hide this person, by name or identifier; may be repeated", collect)
      .option("--without <kinds>", "leave out any of media,notes,sources", collectList)
      .option("--report <file>", "list every removal, as JSON or, for a .html file, as a page; it is itself private"),
  )
    .addHelpText(
      "after",
      examples("redact family.ged -o public.ged", 'redact family.gdz -o public.gdz --hide "Ada Quill"'),
    )
    .action(async (paths, flags) => finish(await (await import("./commands/redact.js")).run(paths, flags)));

  withReadFlags(
    withOutputFlags(
      program
        .command("extract")
        .description("write a copy of one branch of a tree")
        .argument("<path>", "a file, or - for standard input")
        .option(
          "--ancestors <person>",
          "keep this person and their ancestors, by name or identifier; may be repeated",
          collect,
        )
        .option("--descendants <person>", "keep this person and their descendants, with their partners", collect)
        .option("--relatives <person>", "keep the descendants of this person's ancestors, with their partners", collect)
        .option("--generations <n>", "go only so far up or down: 1 is parents, or children", wholeNumber)
        .option("--without <kinds>", "leave out any of media,notes,sources", collectList),
    ),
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
