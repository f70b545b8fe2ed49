/** What a program's own tag holds. */
export type TagKind =
  /** Something about the family, or in the owner's words. */
  | "fact"
  | "name"
  /** Where someone lives, or how to reach them. */
  | "contact"
  /** The program's own record of a place, or the pointer to one. */
  | "place"
  /** A mark on the structure above it. */
  | "private"
  | "living"
  | "dead"
  | "rejected"
  | "doubted"
  | "preferred"
  /** Only holds marks, as Family Historian's list of flags does. */
  | "marks"
  /** A number by which another program or site may know the record. */
  | "identifier"
  /** A stamp or a number that only the program that wrote it can use. */
  | "bookkeeping"
  | "setting";

/** How 7.0 says the same. Where a type, a role or a label is needed, that is the row's `means`. */
export type Equivalent =
  /** The same line under a standard tag, with this TYPE if one is given. */
  | { kind: "line"; tag: string; type?: string }
  /** EVEN or FACT. A fact with a date, or with no value, is an event. */
  | { kind: "event" | "fact" }
  /** ASSO, in this role unless the line names its own. */
  | { kind: "associate" }
  /** A further NAME, of this type if 7.0 has one for it. */
  | { kind: "name"; type?: string }
  /** NO, for the event that the row `denies`. */
  | { kind: "non-event" }
  | { kind: "childless" }
  | { kind: "stamp"; tag: "CHAN" | "CREA" }
  /** A piece of the name that it stands under. With `stays`, it says more than that piece can, and so stays too. */
  | { kind: "piece"; tag: "GIVN" | "NICK"; stays?: true }
  /** A note. With `isBare`, its words need no label. */
  | { kind: "note"; isBare?: true };

/** All that is known of a tag in one of its meanings. */
export interface ProgramTag {
  /** One tag, or several that differ in nothing else. */
  tag: string;
  /** The tags that its programs put it under; or `event`, `record`, or `file` for a record of its own. Else anywhere. */
  under?: string;
  /** Whether, anywhere else, it may mean something else. Otherwise it keeps its meaning in an unexpected place. */
  isOnlyThere?: true;
  /** Whether it has this meaning only in the files of one program, by how HEAD.SOUR begins. */
  onlyFrom?: RegExp;
  /** The values with which it has this meaning. */
  onlyIf?: RegExp;
  is: TagKind;
  /** What a genealogist would call it, in the singular. */
  means: string;
  /** The plural, where that is not `means` with an s. */
  many?: string;
  becomes?: Equivalent;
  /** Whether it says something by being there. Events and marks always do; every other tag needs a value. */
  isFlag?: true;
  /** An event that did not happen, if the line's value matches. */
  denies?: [event: string, value: RegExp];
  /** How its value is written, where that is not as plain text; or with `markup`, that the text above it is not. */
  format?: "sentence" | "xml" | "fields" | "markup";
  /** Whether most programs read it. */
  isWidelyRead?: true;
  /** Whether a conversion to 5.x writes it for its equivalent. */
  isWritten?: true;
  /** Whether it is the same in each export. Baselines rest on this, so no row may gain or lose it. */
  isLasting?: true;
  /** The programs known to write it. */
  by: string;
}
