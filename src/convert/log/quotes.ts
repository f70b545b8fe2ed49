import { utf8 } from "../../io/bytes.js";
import type { LineSyntax } from "../../syntax/record.js";
import { Flag, Structure } from "../../syntax/structure.js";
import { Writer } from "../../syntax/writer.js";
import { clip } from "../../values/text.js";

// The lines before and after a change, for a report.

const MOST_LINES = 8;
/** No line of 5.x is longer. */
const LONGEST_LINE = 255;

const cut = (lines: string[]): string =>
  (lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), "…"] : lines).join("\n");

const levelOf = ({ parent }: Structure): number => (parent ? levelOf(parent) + 1 : 0);

/** As much of a structure as a quotation can show. */
function startOf(structure: Structure, room: { lines: number }): Structure {
  const { tag, payload, xref, isPointer, cuts } = structure;
  const start = Object.assign(new Structure(tag, payload.slice(0, (MOST_LINES + 2) * LONGEST_LINE)), {
    xref,
    isPointer,
  });
  if (cuts?.payload === payload)
    start.cuts = { ...cuts, payload: start.payload, offsets: cuts.offsets.filter((at) => at < start.payload.length) };
  for (const child of structure.children) {
    if (room.lines <= 0) break;
    if (child.has(Flag.removed)) continue;
    room.lines--;
    start.append(startOf(child, room));
  }
  return start;
}

/** Quotes lines just as the copy has them, by having a writer write them. */
export class Results {
  private readonly writer: Writer;
  private readonly terminator: string;

  constructor(syntax: LineSyntax, terminator: string) {
    this.writer = new Writer(syntax, terminator, () => {});
    this.terminator = terminator;
  }

  private linesOf(structure: Structure, lines: number): string[] {
    this.writer.write(startOf(structure, { lines }), levelOf(structure));
    const written = utf8(this.writer.take()).split(this.terminator).slice(0, -1);
    return written.map((line) => clip(line, LONGEST_LINE));
  }

  /** A record stands for itself. A line that moved looks as it did `before`, until it is shown with its new parent. */
  quote(structure: Structure, before: string | undefined): string {
    const { parent } = structure;
    const own = cut(this.linesOf(structure, parent ? MOST_LINES : 0));
    if (own !== before || !parent) return own;
    const isFirst = parent.children.find((child) => !child.has(Flag.removed)) === structure;
    const [above = "", more] = this.linesOf(parent, 0);
    return [above, ...(isFirst && !more ? [] : ["…"]), own].join("\n");
  }
}

/** The user's own lines, for as long as their record is in hand. */
export class Originals {
  private readonly lines = new Map<number, string>();
  /** By a structure's line, the last line of all that was under it. */
  private readonly ends = new Map<number, number>();
  private lastLine = 0;

  keep(line: number, text: string): void {
    this.lines.set(line, clip(text, LONGEST_LINE));
  }

  /** Call it before the record is changed. */
  open(root: Structure, lastLine: number): void {
    const visit = ({ children }: Structure, end: number): void => {
      for (const [at, child] of children.entries()) {
        const own = Math.max(child.line, (children[at + 1]?.line ?? end + 1) - 1);
        this.ends.set(child.line, own);
        visit(child, own);
      }
    };
    visit(root, lastLine);
    this.lastLine = lastLine;
  }

  quote(line: number, isAlone = false): string | undefined {
    const count = isAlone ? 1 : Math.min((this.ends.get(line) ?? line) - line + 1, MOST_LINES + 1);
    return this.lines.has(line)
      ? cut(Array.from({ length: count }, (_, at) => this.lines.get(line + at) ?? ""))
      : undefined;
  }

  close(): void {
    for (const line of this.lines.keys()) if (line <= this.lastLine) this.lines.delete(line);
    this.ends.clear();
  }
}
