import type { Marker } from "./conflict-markers.js";
import type { NamePattern } from "./name-pattern.js";
import type { Structure } from "./structure.js";

export type LineFaultKind =
  | Marker
  | "indentation"
  | "blank-line"
  | "spacing"
  | "trailing-space"
  | "padding"
  | "mixed-terminator"
  | "bad-terminator"
  | "stray-text"
  | "run-together"
  | "text-before-header"
  | "level-skipped"
  | "level-spelling"
  | "tag-case"
  | "tag-spelled-out"
  | "tag-before-xref"
  | "misplaced-continuation"
  | "conc"
  | "dropped-space"
  | "at-sign"
  | "doubled-escape"
  | "control-character"
  | "line-too-long"
  | "stray-byte"
  | "marc-byte"
  | "undecodable-byte"
  | "split-character";

/** Replaces a span of one line. */
export interface Edit {
  column: number;
  endColumn: number;
  text: string;
}

/** Something that the reader forgave. The rules decide how much it matters. */
export interface LineFault {
  kind: LineFaultKind;
  line: number;
  column: number;
  endColumn: number;
  /** What the file has there. */
  found: string;
  /** The structure that the line belongs to. */
  structure: Structure | undefined;
  /** What would mend it, where that is certain. */
  edits?: Edit[];
}

export interface ParsedRecord {
  root: Structure;
  pointers: Structure[];
  /** The structures whose payload has CONC lines or at signs, which versions write differently. */
  rewritten: Structure[];
  faults: LineFault[];
  /** The last line that holds anything. */
  lastLine: number;
  /** In characters. */
  size: number;
  /** True only if it is all ASCII with no control characters, which spares searching each payload. */
  isPlain: boolean;
}

/** How a version writes lines: GEDC's five parameters, then what GEDC leaves to each version. */
export interface LineSyntax {
  /** The longest line, with its terminator; or GEDC's two ways of having no limit. */
  maxLen: number | "unconstrained" | "unconstrained-no-conc";
  tag: NamePattern;
  xrefId: NamePattern;
  /** `loose` allows blank lines, indentation and LF followed by CR. */
  lineSep: "minimal" | "with-lfcr" | "loose";
  delim: "space" | "loose";
  /** Which at signs of a payload are doubled. */
  doubledAt: "all" | "leading" | "leading-unless-escape";
  banned: RegExp;
  /** Whether CONT and CONC must come before every other substructure. */
  continuationsFirst: boolean;
  /** Where an escape such as @#DJULIAN@ keeps its single at signs. */
  escapes: "anywhere" | "dates" | "none";
}

/** What the reader needs to know of a file before it starts. */
export interface ReaderSetup {
  syntax: LineSyntax;
  terminator: string;
  /** Whether each CONC stands for a space that the file's program dropped. */
  dropsSpaceAtConc?: boolean;
  /** Whether the version has such a substructure. Absent when any tag may stand anywhere. */
  nests?: (parentTag: string, tag: string) => boolean;
  /** Whether, under a tag, a pointer after extra spaces is still meant as one. Absent when `nests` is. */
  points?: (tag: string) => boolean;
}
