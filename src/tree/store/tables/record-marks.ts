/** A set of records, at one byte for each record of the file. */
export class RecordMarks {
  size = 0;
  private marks = new Uint8Array(1024);

  has(record: number): boolean {
    return this.marks[record] === 1;
  }

  /** Says whether the record is new to the set. */
  add(record: number): boolean {
    if (this.has(record)) return false;
    if (record >= this.marks.length) {
      const marks = new Uint8Array(2 * record);
      marks.set(this.marks);
      this.marks = marks;
    }
    this.marks[record] = 1;
    this.size++;
    return true;
  }
}
