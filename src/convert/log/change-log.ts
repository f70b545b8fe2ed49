import { Flag, type Structure } from "../../syntax/structure.js";
import { CHANGES, type Change, type ChangeCode, type ChangeGroup } from "./changes.js";
import { Originals, quoteResult } from "./quotes.js";

const MOST_NAMED = 6;

/** Counts every change, and describes each one only if someone listens. */
export class ChangeLog {
  private readonly tallies = new Map<ChangeCode, { count: number; firstLine: number }>();
  /** The lines that were supplied, such as "NAME under SUBM". */
  private readonly supplied = new Set<string>();
  /** The extension tags that the copy has, with their counts. Kept for a copy in 5.x, and for a portable one. */
  readonly extensions = new Map<string, number>();
  /** The codes of changes that a later step undoes, and reports in its own words. */
  ignored: ReadonlySet<ChangeCode> | undefined = undefined;
  private isLastIgnored = false;
  readonly isDetailed: boolean;
  /** How many dates in numbers show each order of day and month, and how many fit both. */
  readonly dateOrders = { dmy: 0, mdy: 0, open: 0 };
  private readonly originals = new Originals();
  private pending: { change: Change; result: Structure | undefined }[] = [];
  private closed: Change[] = [];

  constructor(isDetailed: boolean) {
    this.isDetailed = isDetailed;
  }

  keepLine(line: number, text: string): void {
    this.originals.keep(line, text);
  }

  /** Begins a record, before anything in it is changed. */
  open(root: Structure, lastLine: number): void {
    if (this.isDetailed) this.originals.open(root, lastLine);
  }

  note(code: ChangeCode, structure: Structure): void {
    const { line } = structure;
    if (code === "required-added") this.noteSupplied(structure);
    this.noteLine(
      code,
      line,
      this.isDetailed ? { path: structure.path, before: this.originals.quote(line) } : undefined,
    );
    this.became(structure);
  }

  /** For what was done to one line as it was read. */
  noteRead(code: ChangeCode, line: number, structure: Structure | undefined): void {
    this.noteLine(
      code,
      line,
      this.isDetailed ? { path: structure?.path, before: this.originals.quote(line, true) } : undefined,
    );
  }

  private noteSupplied({ tag, parent }: Structure): void {
    if (this.supplied.size < MOST_NAMED) this.supplied.add(parent ? `${tag} under ${parent.tag}` : `the ${tag} record`);
  }

  noteAdded(code: ChangeCode, structure: Structure): void {
    if (code === "required-added") this.noteSupplied(structure);
    this.noteLine(code, structure.line, this.isDetailed ? { path: structure.path } : undefined);
    this.became(structure);
  }

  noteLine(code: ChangeCode, line: number, details?: Pick<Change, "path" | "before" | "after">): void {
    this.isLastIgnored = this.ignored?.has(code) === true;
    if (this.isLastIgnored) return;
    const tally = this.tallies.get(code);
    if (tally) tally.count++;
    else this.tallies.set(code, { count: 1, firstLine: line });
    if (!this.isDetailed) return;
    const [kind, message] = CHANGES[code];
    this.pending.push({ change: { line, kind, code, message, ...details }, result: undefined });
  }

  /** Names the structure that the last change led to. */
  became(result: Structure): void {
    const last = this.isDetailed && !this.isLastIgnored ? this.pending.at(-1) : undefined;
    if (last) last.result = result;
  }

  /** Ends a record, whose changes now have their final form. */
  close(describe: () => Pick<Change, "record" | "subject"> = () => ({})): void {
    if (!this.isDetailed) return;
    this.originals.close();
    const about = this.pending.length > 0 ? describe() : {};
    for (const { change, result } of this.pending.sort((a, b) => a.change.line - b.change.line)) {
      if (result && !result.has(Flag.removed)) change.after = quoteResult(result);
      // A line that moved looks the same, until it is shown with its new parent.
      if (result && change.after === change.before && change.kind === "moved") change.after = quoteResult(result, true);
      const code = change.code as ChangeCode;
      const tally = this.tallies.get(code);
      if (change.after === undefined || change.after !== change.before) this.closed.push(Object.assign(change, about));
      else if (tally && --tally.count === 0) this.tallies.delete(code);
    }
    this.pending = [];
  }

  take(): Change[] {
    const { closed } = this;
    this.closed = [];
    return closed;
  }

  groups(): ChangeGroup[] {
    return (Object.keys(CHANGES) as ChangeCode[]).flatMap((code) => {
      const tally = this.tallies.get(code);
      const entry = CHANGES[code];
      const which = code === "required-added" && this.supplied.size > 0 ? `: ${[...this.supplied].join(", ")}` : "";
      return tally ? { code, kind: entry[0], message: entry[1] + which, ...tally, review: entry.length > 2 } : [];
    });
  }
}
