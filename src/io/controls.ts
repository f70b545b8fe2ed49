/**
 * What a piece of advice may tell its reader to use, in the words of one front end. The terminal has commands and flags,
 * the library options, and the offline page buttons.
 */
export interface Controls {
  /** The subjects of a sentence, as in "… keeps its content". */
  convert: string;
  convertToUtf8: string;
  convertTo551: string;
  convertToGedzip: string;
  redact: string;
  /** Whole clauses. */
  chooseEncoding: string;
  chooseVersion: string;
  acceptFinding: string;
  chooseDateOrder(order: string): string;
  /** Clauses that a front end leaves out if it cannot do that. */
  findMedia?: string;
  packMedia?: string;
  makePortable: string;
  /** One of the library's options, with a value if one is meant. */
  option(name: string, value?: string): string;
}

export const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

export const COMMAND_CONTROLS: Controls = {
  convert: "gedcom convert",
  convertToUtf8: "gedcom convert --encoding utf-8",
  convertTo551: "gedcom convert --to 5.5.1",
  convertToGedzip: "gedcom convert to a new .gdz",
  redact: "gedcom redact",
  chooseEncoding: "name it with --input-encoding",
  chooseVersion: "choose another version with --as",
  acceptFinding: "add an exception to the config",
  chooseDateOrder: (order) => `add --date-order ${order}`,
  findMedia: "--media-dir names a folder to look in",
  packMedia: "-o with a .gdz name packs them",
  makePortable: "add --portable",
  option: (name, value) => (value === undefined ? flagOf(name) : `${flagOf(name)} ${value}`),
};

/** For its errors. Its findings are worded as the command's, since the two give the same report. */
export const LIBRARY_CONTROLS: Controls = {
  ...COMMAND_CONTROLS,
  option: (name, value) => `the option ${name}${value === undefined ? "" : `: "${value}"`}`,
};
