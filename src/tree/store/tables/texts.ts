import { unitOf } from "../../../encoding/strings.js";

export const LONGEST_TEXT = 100;
const MOST_PARTS = 3;
const END = 0xfe;
/** The next two bytes are one code unit. */
const WIDE = 0xff;

/** Up to three short texts under one number; longer ones are cut. Number 0 has none. */
export class Texts {
  private readonly pages: Uint8Array[] = [];
  private page = new Uint8Array(0);
  private used = 0;
  private readonly pageSize: number;

  /** `room` is the number of entries that are expected. */
  constructor(room: number) {
    this.pageSize = Math.min(4096 + 32 * room, 1 << 24);
  }

  add(first: string, second = "", third = ""): number {
    if (first === "" && second === "" && third === "") return 0;
    if (this.used + MOST_PARTS * (3 * LONGEST_TEXT + 1) > this.page.length) {
      this.page = new Uint8Array(this.pageSize);
      this.pages.push(this.page);
      this.used = 1;
    }
    const id = (this.pages.length - 1) * this.pageSize + this.used;
    this.write(first);
    this.write(second);
    this.write(third);
    return id;
  }

  /** For texts this short, a loop beats a call into the runtime. */
  private write(text: string): void {
    const { page } = this;
    let { used } = this;
    for (let at = 0, end = Math.min(text.length, LONGEST_TEXT); at < end; at++) {
      const unit = unitOf(text, at);
      if (unit >= END) {
        page[used++] = WIDE;
        page[used++] = unit >> 8;
      }
      page[used++] = unit;
    }
    page[used] = END;
    this.used = used + 1;
  }

  /** One of the three texts, counted from 0. */
  get(id: number, part = 0): string {
    const page = id === 0 ? undefined : this.pages[Math.floor(id / this.pageSize)];
    if (!page) return "";
    const units: number[] = [];
    for (let at = id % this.pageSize, passed = 0; passed <= part; at++) {
      let unit = page[at] as number;
      if (unit === END) {
        passed++;
        continue;
      }
      if (unit === WIDE) unit = ((page[++at] as number) << 8) | (page[++at] as number);
      if (passed === part) units.push(unit);
    }
    return String.fromCharCode(...units);
  }
}
