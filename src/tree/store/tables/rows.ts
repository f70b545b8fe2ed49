/**
 * A growing table of 32-bit integers, kept by column, since a pass over it reads few of them. A cell starts at 0.
 * Room that is never written takes no memory, while growing copies all and sets off the garbage collector.
 */
export class Rows {
  length = 0;
  private room: number;
  private cells: Int32Array;

  constructor(width: number, room: number) {
    this.room = room + 1;
    this.cells = new Int32Array(width * this.room);
  }

  add(): number {
    if (this.length === this.room) this.grow();
    return this.length++;
  }

  private grow(): void {
    const { cells, room } = this;
    this.cells = new Int32Array(2 * cells.length);
    this.room = 2 * room;
    for (let at = 0; at < cells.length; at += room) this.cells.set(cells.subarray(at, at + room), 2 * at);
  }

  get(row: number, column: number): number {
    return this.cells[column * this.room + row] as number;
  }

  set(row: number, column: number, value: number): void {
    this.cells[column * this.room + row] = value;
  }
}
