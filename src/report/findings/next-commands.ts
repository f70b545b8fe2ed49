import { TARGETS } from "../../grammar/versions.js";
import { RESOLVE_CONFLICT } from "../../syntax/conflict-markers.js";
import { shellWord } from "../shell-word.js";
import { grouped } from "../text.js";
import type { NextStep } from "./next-steps.js";
import type { Checked, ReportSettings } from "./reporter.js";

const MOST_COMMANDS = 2;
const ENDING = /(\.ged(com)?)?\.(ged|gedcom|gdz|zip|gz)$/i;

interface Suggestion {
  /** A line to type. */
  command?: string;
  does: string;
}

/** The first steps that can be taken on this file from a terminal. */
export function commandsFor(steps: NextStep[], checked: Checked, settings: ReportSettings): Suggestion[] {
  const { path, checkedAs, tallies } = checked;
  const { command, platform, readFlags = "", all } = settings;
  const word = (text: string): string => shellWord(text, platform);
  const file = readFlags + word(path);
  const target = TARGETS.find((version) => version === checkedAs) ?? "5.5.1";
  const isPacked = /\.(gdz|zip|gz)$/i.test(path);
  // A GEDZIP's copy keeps its pictures.
  const ownEnding = target === "7.0" && /\.gdz$/i.test(path) ? ".gdz" : ".ged";
  const copy = (suffix: string, ending = ownEnding): string =>
    word((path === "-" ? "tree" : path.replace(ENDING, "")) + suffix + ending);
  const fixable = tallies.reduce((sum, tally) => sum + tally.fixable, 0);
  const isForImport = steps.includes("portable-copy");
  const commands: Record<NextStep, Suggestion | false> = {
    "export-again": { does: "export or copy the file again, and check the new copy" },
    "resolve-conflict": { does: RESOLVE_CONFLICT },
    "portable-copy": {
      command: `gedcom convert --to ${target} --portable ${file} -o ${copy("-for-import")}`,
      does: "writes a copy for another program",
    },
    "valid-copy": {
      command: `gedcom convert --to ${target} ${file} -o ${copy("-mended")}`,
      does: "writes a valid copy",
    },
    "pack-pictures": isForImport
      ? { does: "add --media-dir and the pictures' folder, so that the copy leads to them" }
      : {
          command: `gedcom convert --to 7.0 ${file} -o ${copy("-with-pictures", ".gdz")}`,
          does: "packs the pictures with the tree",
        },
    fix: !isPacked &&
      path !== "-" && {
        command: `gedcom lint --fix ${file}`,
        does: `mends ${grouped(fixable)} of the findings in place`,
      },
    worklist: {
      command: `gedcom lint --format html -o report.html ${file}`,
      does: "writes a page to search and tick off",
    },
    "every-finding": !all && { command: `gedcom ${command} --all ${file}`, does: "shows every finding" },
    lint: { command: `gedcom lint ${file}`, does: "looks for mistakes in the tree" },
  };
  return steps.flatMap((step) => commands[step] || []).slice(0, MOST_COMMANDS);
}
