import { NONE } from "../none.js";
import type { RecordIndex } from "../records/record-index.js";
import { isFamilyLink } from "./family-links.js";

/** Who is in which family, by the links of either side, so that a link that is not returned counts too. */
export class Members {
  private readonly index: RecordIndex;
  /** Each family link is in two chains, at 2 × link for its own record and one further for its target. */
  private readonly first: Int32Array;
  private readonly next: Int32Array;

  constructor(index: RecordIndex) {
    this.index = index;
    this.first = new Int32Array(index.recordCount).fill(NONE);
    this.next = new Int32Array(2 * index.linkCount);
    for (let link = 0; link < index.linkCount; link++) {
      if (!isFamilyLink(index, link)) continue;
      this.chain(index.from(link), 2 * link);
      this.chain(index.to(link), 2 * link + 1);
    }
  }

  private chain(record: number, entry: number): void {
    this.next[entry] = this.first[record] as number;
    this.first[record] = entry;
  }

  /** A person's families, or a family's people, in one role. One may come twice. */
  of(record: number, as: "child" | "partner"): number[] {
    const { index } = this;
    const found: number[] = [];
    for (let entry = this.first[record] as number; entry !== NONE; entry = this.next[entry] as number) {
      const link = entry >> 1;
      const { role } = index.kind(link);
      if ((role === "CHIL" || role === "FAMC") === (as === "child"))
        found.push(entry % 2 === 0 ? index.to(link) : index.from(link));
    }
    return found;
  }
}
