import { type Interval, NEVER } from "../../../values/dates/interval.js";

/** A date takes two cells: its earliest day and its latest. One that is open at both ends stands for no date. */
export enum Profile {
  birth = 0,
  death = 2,
  givenName = 4,
  surname = 5,
  sex = 6,
  /** The family that they are born into, and their first partner. Either may be NONE. */
  family = 7,
  partner = 8,
}
export type End = Profile.birth | Profile.death;
export const ENDS: End[] = [Profile.birth, Profile.death];

const WIDTH = 9;

/** What people are compared by, as numbers. A person's cells lie side by side, since they are read together. */
export class Profiles {
  private readonly cells: Int32Array;

  constructor(count: number) {
    this.cells = new Int32Array(WIDTH * count);
  }

  get(person: number, cell: number): number {
    return this.cells[WIDTH * person + cell] as number;
  }

  set(person: number, cell: number, value: number): void {
    this.cells[WIDTH * person + cell] = value;
  }

  /** The middle day, or the one end that is not open. NEVER for someone with no date. */
  middle(person: number, end: End): number {
    const earliest = this.get(person, end);
    const latest = this.get(person, end + 1);
    return earliest <= -NEVER ? latest : latest >= NEVER ? earliest : (earliest + latest) >> 1;
  }

  interval(person: number, end: End): Interval | undefined {
    return this.middle(person, end) === NEVER
      ? undefined
      : { earliest: this.get(person, end), latest: this.get(person, end + 1) };
  }

  /** The days between the two ends of the wider of two people's intervals. */
  width(one: number, other: number, end: End): number {
    return Math.max(this.get(one, end + 1) - this.get(one, end), this.get(other, end + 1) - this.get(other, end));
  }

  /** Whether more than some days lie between two people's intervals. */
  areApart(one: number, other: number, end: End, days: number): boolean {
    return this.get(one, end) - this.get(other, end + 1) > days || this.get(other, end) - this.get(one, end + 1) > days;
  }
}
