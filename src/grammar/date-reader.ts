import { Flag, Structure } from "../syntax/structure.js";
import { parseDate } from "../values/dates/date.js";
import type { DateValue } from "../values/dates/date-value.js";
import { isMisleading, readTypedDate } from "../values/dates/typed/index.js";
import type { DateHints } from "../values/dates/typed/reading.js";
import { firstLineOf, tidy } from "../values/text.js";
import { ValueFault } from "../values/value-fault.js";
import type { Dataset } from "./dataset.js";

/** Whether a file may have been cut short in the middle of a date's year, so that 1985 became 198. */
export const mayBeCut = (date: Structure): boolean =>
  date.has(Flag.damaged) && !date.payload.includes("\n") && /(?<!\d)\d{1,3}$/.test(date.payload);

/** Reads the dates of one file. */
export class DateReader {
  readonly hints: DateHints;
  /** Whether a date that is understood only in part means that part, which is what a conversion writes for it. */
  takesParts = false;
  private readonly dataset: Dataset;
  private lastDate: Structure | undefined = undefined;
  private lastParsed: DateValue | ValueFault = new ValueFault("");

  constructor(dataset: Dataset) {
    this.dataset = dataset;
    this.hints = { language: dataset.language };
  }

  /** A date by the version's grammar. The last answer is kept, since several rules ask for the same date in a row. */
  parse(date: Structure): DateValue | ValueFault {
    if (date !== this.lastDate) {
      this.lastDate = date;
      this.lastParsed = parseDate(date.payload, this.dataset.spec.dates, this.dataset.schema.aliases);
    }
    return this.lastParsed;
  }

  /** What a date means, even if it is badly written. Undefined unless all of its text is understood. */
  meaningOf(date: Structure): DateValue | undefined {
    const value = this.read(date);
    if (value || !this.takesParts || mayBeCut(date)) return value;
    if (!date.has(Flag.damaged) && !date.payload.includes("\n")) return undefined;
    // Stray text may have run on after the date.
    return this.read(new Structure("DATE", firstLineOf(date.payload)));
  }

  private read(date: Structure): DateValue | undefined {
    if (date.has(Flag.damaged)) return undefined;
    const parsed = this.parse(date);
    if (!(parsed instanceof ValueFault) && !isMisleading(date.payload, parsed)) return parsed;
    const reading = readTypedDate(tidy(date.payload), this.hints);
    return reading?.fidelity === "part" && !this.takesParts ? undefined : reading?.value;
  }
}
