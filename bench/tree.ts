import { closeSync, openSync, writeSync } from "node:fs";
import { GREGORIAN } from "../src/values/dates/calendars.js";
import { Random } from "../test/fuzz/random.js";

const SYLLABLES = "al ben cor da el fin ga hol is jo ka lin mar nor ol pen quil ros sten tor ul ven wil".split(" ");
const CYRILLIC = "ал бен кор да ел фин га хол ис ю ка лин мар нор ол пен квил рос стен тор ул вен вил".split(" ");
const HEADER = `0 HEAD\n1 SOUR BENCH\n1 SUBM @U1@\n1 GEDC\n2 VERS 5.5.1\n2 FORM LINEAGE-LINKED\n1 CHAR UTF-8
1 NOTE All people are invented.\n0 @U1@ SUBM\n1 NAME Example\n0 @S1@ SOUR\n1 TITL Parish register\n`;

/** A `faulty` tree has typed dates and a misplaced line under each event. */
export const KINDS = ["tidy", "faulty", "cyrillic"] as const;

/** Writes an invented 5.5.1 tree of about so many bytes: couples with three children each. */
export function writeTree(path: string, size: number, seed: number, kind: (typeof KINDS)[number]): void {
  const random = new Random(seed);
  const syllables = kind === "cyrillic" ? CYRILLIC : SYLLABLES;
  const word = (): string => {
    const letters =
      random.pick(syllables) + random.pick(syllables) + (random.below(500) ? random.pick(syllables) : "ë");
    return letters.charAt(0).toUpperCase() + letters.slice(1);
  };
  const places = Array.from(
    { length: 5000 },
    () =>
      `2 PLAC ${word()}, ${word()}, England\n3 MAP\n4 LATI N5${random.below(9)}.${random.below(9999)}\n4 LONG W1.${random.below(9999)}\n`,
  );
  const event = (tag: string, year: number): string => {
    const date = random.below(4) ? `${1 + random.below(28)} ${random.pick(GREGORIAN.months)} ${year}` : `ABT ${year}`;
    if (kind === "faulty")
      return `1 ${tag}\n2 RIN ${random.below(1e6)}\n2 DATE ${date.replace("ABT", "about")}\n${random.pick(places)}`;
    return `1 ${tag}\n2 DATE ${date}\n${random.pick(places)}${random.below(3) ? "" : `2 SOUR @S1@\n3 PAGE Folio ${random.below(900)}\n`}`;
  };
  const person = (id: number, sex: string, born: number, link: string): string => {
    const note = random.below(5)
      ? ""
      : `1 NOTE ${Array.from({ length: 20 }, word).join(" ")}\n2 CONC ${word()}\n2 CONT ${word()}\n`;
    return `0 @I${id}@ INDI\n1 NAME ${word()} /${word()}/\n1 SEX ${sex}\n${event("BIRT", born)}${event("DEAT", born + 50 + random.below(40))}${note}${link}\n`;
  };
  const file = openSync(path, "w");
  let written = writeSync(file, HEADER);
  for (let family = 0; written < size; family++) {
    const [first, year] = [5 * family, 1500 + random.below(350)];
    const children = [2, 3, 4];
    const records = [
      person(first, "M", year, `1 FAMS @F${family}@`),
      person(first + 1, "F", year + 2, `1 FAMS @F${family}@`),
      ...children.map((child) =>
        person(first + child, random.pick(["M", "F"]), year + 22 + 2 * child, `1 FAMC @F${family}@`),
      ),
      `0 @F${family}@ FAM\n1 HUSB @I${first}@\n1 WIFE @I${first + 1}@\n`,
      ...children.map((child) => `1 CHIL @I${first + child}@\n`),
      event("MARR", year + 24),
    ];
    written += writeSync(file, records.join(""));
  }
  writeSync(file, "0 TRLR\n");
  closeSync(file);
}
