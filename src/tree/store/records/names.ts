import type { Structure } from "../../../syntax/structure.js";
import { splitName } from "../../../values/name-parts.js";
import { TextNumbers } from "../../text-numbers.js";
import { NONE } from "../none.js";
import { Rows } from "../tables/rows.js";
import { LONGEST_TEXT } from "../tables/texts.js";

enum Part {
  given = 0,
  surname = 1,
}

/** Each person's given names and surname, as numbers. These repeat far more than whole names, and are each read once. */
export class Names {
  readonly givenTexts = new TextNumbers();
  readonly surnameTexts = new TextNumbers();
  private readonly rows: Rows;

  constructor(room: number) {
    this.rows = new Rows(2, room);
    // Number 0 stands for no name.
    this.givenTexts.of("");
    this.surnameTexts.of("");
  }

  add(root: Structure): void {
    const record = this.rows.add();
    const name = root.tag === "INDI" ? root.first("NAME")?.payload : undefined;
    if (!name) return;
    const parts = splitName(name.length > LONGEST_TEXT ? name.slice(0, LONGEST_TEXT) : name);
    this.rows.set(record, Part.given, this.givenTexts.of(parts[Part.given]));
    this.rows.set(record, Part.surname, this.surnameTexts.of(parts[Part.surname]));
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
}
