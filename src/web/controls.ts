import type { Controls } from "../io/controls.js";

/** The buttons that advice may name, by their ids, with their labels. */
export const BUTTONS = {
  "to-7": "Save as GEDCOM 7.0",
  "to-5": "Save as GEDCOM 5.5.1",
  redact: "Save without the living",
  "redact-bare": "Save without notes, pictures and sources",
  list: "Go to the list",
};

export type Button = keyof typeof BUTTONS;

export const QUESTIONS = {
  inputEncoding: "Which spelling is right?",
  otherEncoding: "Which spelling is right in the newer file?",
  dateOrder: "Day or month first?",
};

const named = (label: string): string => `“${label}”`;

/** The page cannot look for media or pack them, so it gives no such advice. */
export const PAGE_CONTROLS: Controls = {
  convert: named(BUTTONS["to-7"]),
  convertToUtf8: named(BUTTONS["to-5"]),
  convertTo551: named(BUTTONS["to-5"]),
  convertToGedzip: "this page cannot write an archive, but the installed version of this tool",
  redact: named(BUTTONS.redact),
  chooseEncoding: `choose it under ${named(QUESTIONS.inputEncoding)}`,
  chooseVersion: "correct the header if the file is in another version",
  acceptFinding: `tick it as ${named("Done")} in the list`,
  chooseDateOrder: () => `answer ${named(QUESTIONS.dateOrder)} and save again`,
  // The button alone would convert the original, with all whom the copy leaves out.
  makePortable: `open the saved copy on this page, and press ${named(BUTTONS["to-5"])}`,
  option: (name, value) => named(value ?? name),
};
