import type { Structure } from "../syntax/structure.js";

/** Programs whose 7.0 is their 5.5.1 export under a new number, by how HEAD.SOUR begins. */
const LOOSE_IN_7 = /^Synium/i;

/** Whether a header says 7.0, and yet shows that its program wrote the file as it writes 5.x. */
export function keepsOldHabits(header: Structure): boolean {
  return LOOSE_IN_7.test(header.text("SOUR")) || !!header.first("CHAR") || !!header.first("GEDC")?.first("FORM");
}

/** Programs whose tag for a married name holds the surname alone, however many words that has. */
const MARRIED_SURNAME_ONLY = /^(MYHERITAGE|PAF|GEDKeeper)/i;

export const writesMarriedSurnameOnly = (program: string): boolean => MARRIED_SURNAME_ONLY.test(program);

/** How programs let a user mark part of a text as private, by how HEAD.SOUR begins. */
const PRIVATE_TEXT: [program: RegExp, text: RegExp][] = [
  [/^(Legacy|FAMILY_HISTORIAN)/i, /\[\[[^[]*?(\]\]|$)/g],
  [/^RootsMagic/i, /\{[^{}]*\}/g],
];

/** What a program's users keep private inside a note, if it has a way. */
export const privateTextOf = (program: string): RegExp | undefined =>
  PRIVATE_TEXT.find(([name]) => name.test(program))?.[1];
