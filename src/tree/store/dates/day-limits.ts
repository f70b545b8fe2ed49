import { NONE } from "../none.js";

enum Cell {
  day = 0,
  source = 1,
  via = 2,
  count = 3,
}

/** For each person, the earliest or the latest day of their birth or death, with the reason for it. */
export class DayLimits {
  /** A person's cells lie side by side, since they are read together. */
  private readonly cells: Int32Array;
  /** The day of someone with no limit. */
  private readonly open: number;

  constructor(count: number, open: number) {
    this.cells = new Int32Array(Cell.count * count);
    this.open = open;
  }

  day(person: number): number {
    return this.source(person) === 0 ? this.open : (this.cells[Cell.count * person + Cell.day] as number);
  }

  /** The kept date that the limit rests on, or 0 if there is no limit. */
  source(person: number): number {
    return this.cells[Cell.count * person + Cell.source] as number;
  }

  /** The relative through whom it came, or NONE. */
  via(person: number): number {
    return this.source(person) === 0 ? NONE : (this.cells[Cell.count * person + Cell.via] as number);
  }

  /** Says whether the day was a tighter limit. */
  tighten(person: number, day: number, source: number, via = NONE): boolean {
    if (source === 0 || Math.abs(day) > 4e8) return false;
    if ((this.open < 0 ? day - this.day(person) : this.day(person) - day) < 1) return false;
    this.cells[Cell.count * person + Cell.day] = day;
    this.cells[Cell.count * person + Cell.source] = source;
    this.cells[Cell.count * person + Cell.via] = via;
    return true;
  }
}
