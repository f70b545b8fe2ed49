import { escapeAtSigns, takesEscapes } from "./at-signs.js";
import { LineBuffer } from "./line-buffer.js";
import type { LineSyntax } from "./record.js";
import { Flag, type Structure } from "./structure.js";
import { wrap } from "./wrap.js";

/** Turns records into the lines of one version, in UTF-8. */
export class Writer {
  private readonly syntax: LineSyntax;
  /** The longest line without its terminator, or 0 if there is no limit. */
  private readonly room: number;
  private readonly onWrap: (structure: Structure) => void;
  private readonly output: LineBuffer;

  constructor(syntax: LineSyntax, terminator: string, onWrap: (structure: Structure) => void) {
    this.onWrap = onWrap;
    this.syntax = syntax;
    this.output = new LineBuffer(terminator);
    this.room = typeof syntax.maxLen === "number" ? syntax.maxLen - terminator.length : 0;
  }

  /** How many bytes `take` would give. */
  get size(): number {
    return this.output.size;
  }

  /** The bytes that `take` would give from an offset on. They are valid until the next record is written. */
  peek(offset: number): Uint8Array {
    return this.output.peek(offset);
  }

  /** The bytes written since the last call. */
  take(): Uint8Array {
    return this.output.take();
  }

  write(structure: Structure, level = 0): void {
    const { payload, tag, xref, children } = structure;
    const head = xref === undefined ? tag : `${xref} ${tag}`;
    if (structure.isPointer || payload === "") this.output.add(level, head, payload);
    else if (this.room > 0 && (structure.cuts || 2 * payload.length + head.length + 5 > this.room))
      this.writeWrapped(structure, level, head);
    else if (payload.includes("\n")) this.writeText(structure, level, head);
    else this.output.add(level, head, this.escape(payload, tag));
    for (let at = 0; at < children.length; at++) {
      const child = children[at] as Structure;
      if (!child.has(Flag.removed)) this.write(child, level + 1);
    }
  }

  private escape(value: string, tag: string): string {
    const { syntax } = this;
    return escapeAtSigns(value, syntax.doubledAt, syntax.doubledAt !== "all" || takesEscapes(syntax, tag));
  }

  private writeText({ payload: text, tag }: Structure, level: number, head: string): void {
    for (let start = 0; start <= text.length; ) {
      const found = text.indexOf("\n", start);
      const end = found < 0 ? text.length : found;
      const value = this.escape(text.slice(start, end), tag);
      this.output.add(start === 0 ? level : level + 1, start === 0 ? head : "CONT", value);
      start = end + 1;
    }
  }

  private writeWrapped(structure: Structure, firstLevel: number, firstHead: string): void {
    const { payload, cuts } = structure;
    const below = firstLevel + 1;
    const roomAfter = (level: number, head: string): number => this.room - `${level} ${head} `.length;
    let [level, head, start] = [firstLevel, firstHead, 0];
    for (const end of [...(cuts?.payload === payload ? cuts.offsets : []), payload.length]) {
      for (const [at, value] of payload.slice(start, end).split("\n").entries()) {
        if (at > 0) head = "CONT";
        const pieces = wrap(this.escape(value, structure.tag), roomAfter(level, head), roomAfter(below, "CONC"));
        if (pieces.length > 1) this.onWrap(structure);
        for (const piece of pieces) {
          this.output.add(level, head, piece);
          [level, head] = [below, "CONC"];
        }
      }
      start = end;
    }
  }
}
