import type { Location } from "../../syntax/location.js";
import { tagName } from "../../syntax/tag-names.js";
import type { EventDate, Person, TreeRecord } from "./model.js";
import { isFamily, isPerson } from "./model.js";

/** What is the same for a date that is kept and for one of the record being read. */
export abstract class DateView implements EventDate {
  readonly earliest: number;
  readonly latest: number;
  abstract readonly tag: string;
  abstract readonly isStandIn: boolean;
  abstract readonly written: string;
  abstract readonly at: Location;
  abstract readonly owner: TreeRecord;

  constructor(earliest: number, latest: number) {
    this.earliest = earliest;
    this.latest = latest;
  }

  get text(): string {
    return this.isStandIn ? `by their ${tagName(this.tag)} of ${this.written}` : this.written;
  }

  get people(): Person[] {
    const { owner } = this;
    return isFamily(owner) ? owner.partners : isPerson(owner) ? [owner] : [];
  }

  isBefore(other: EventDate | undefined): boolean {
    return other !== undefined && this.latest < other.earliest;
  }
}
