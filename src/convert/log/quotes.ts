import { Flag, type Structure } from "../../syntax/structure.js";
import { clip } from "../../values/text.js";

// The lines before and after a change, for a report.

const MOST_LINES = 8;
const LONGEST_LINE = 240;

const cut = (lines: string[]): string =>
  (lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), "…"] : lines).join("\n");

function lineOf({ xref, tag, payload }: Structure, level: number): string {
  return clip([String(level), xref, tag, payload.slice(0, LONGEST_LINE)].filter(Boolean).join(" "), LONGEST_LINE);
}

const levelOf = ({ parent }: Structure): number => (parent ? levelOf(parent) + 1 : 0);

/** The first lines of a structure as it now is. A record stands for itself. */
export function quoteResult(structure: Structure, withParent = false): string {
  const lines = withParent && structure.parent ? [lineOf(structure.parent, levelOf(structure.parent))] : [];
  const visit = (each: Structure, level: number): void => {
    lines.push(lineOf(each, level));
    for (const child of level === 0 ? [] : each.children) {
      if (lines.length > MOST_LINES) return;
      if (!child.has(Flag.removed)) visit(child, level + 1);
    }
  };
  visit(structure, levelOf(structure));
  return cut(lines);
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
