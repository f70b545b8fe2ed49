import { holdsMarriedName } from "../../../dialects/meanings.js";
import type { Structure } from "../../../syntax/structure.js";
import { splitName } from "../../../values/name-parts.js";
import { TextNumbers } from "../../text-numbers.js";
import { NONE } from "../none.js";
import { Rows } from "../tables/rows.js";
import { LONGEST_TEXT } from "../tables/texts.js";

enum Part {
  given = 0,
  surname = 1,
  otherSurname = 2,
}

const isMarriedName = (line: Structure): boolean => line.isExtension && holdsMarriedName(line);

/** The surname of a person's married name, or of their second NAME. */
function otherSurnameOf(person: Structure, first: Structure): string | undefined {
  const line =
    first.children.find(isMarriedName) ??
    person.children.find((other) => (other.tag === "NAME" && other !== first) || isMarriedName(other));
  const name = line?.payload.slice(0, LONGEST_TEXT);
  // Some programs write a married name as the surname alone.
  return name && (line?.tag === "NAME" || name.includes("/")) ? splitName(name)[1] : name;
}

/** Each person's given names and surname, as numbers. These repeat far more than whole names, and are each read once. */
export class Names {
  readonly givenTexts = new TextNumbers();
  readonly surnameTexts = new TextNumbers();
  private readonly rows: Rows;

  constructor(room: number) {
    this.rows = new Rows(3, room);
    // Number 0 stands for no name.
    this.givenTexts.of("");
    this.surnameTexts.of("");
  }

  add(root: Structure): void {
    const record = this.rows.add();
    const line = root.tag === "INDI" ? root.first("NAME") : undefined;
    const name = line?.payload;
    if (!name) return;
    const parts = splitName(name.length > LONGEST_TEXT ? name.slice(0, LONGEST_TEXT) : name);
    this.rows.set(record, Part.given, this.givenTexts.of(parts[Part.given]));
    this.rows.set(record, Part.surname, this.surnameTexts.of(parts[Part.surname]));
    const other = otherSurnameOf(root, line);
    if (other) this.rows.set(record, Part.otherSurname, this.surnameTexts.of(other));
  }

  /** Equal for people whose given names and surname are both written alike. */
  key(person: number): number {
    return this.given(person) * this.surnameTexts.texts.length + this.surname(person);
  }

  given(person: number): number {
    return person === NONE ? 0 : this.rows.get(person, Part.given);
  }

  surname(person: number): number {
    return person === NONE ? 0 : this.rows.get(person, Part.surname);
  }

  otherSurname(person: number): number {
    return this.rows.get(person, Part.otherSurname);
  }
}
