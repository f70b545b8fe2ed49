/** Why a payload is not of its type. Offsets are in the payload. */
export class ValueFault {
  readonly message: string;
  readonly start: number;
  readonly end: number | undefined;
  /** For a date, the calendar that has no such day. */
  calendar: string | undefined = undefined;

  constructor(message: string, start = 0, end?: number) {
    this.message = message;
    this.start = start;
    this.end = end;
  }
}
