import { isAboutFile } from "../../dialects/stakes.js";
import { detach } from "../../encoding/strings.js";
import type { LineSyntax } from "../../syntax/record.js";
import type { Structure } from "../../syntax/structure.js";
import { isLive } from "../../syntax/structure.js";
import { quote, tidy } from "../../values/text.js";
import type { Change, ChangeCode, ChangeGroup } from "./changes.js";
import { CHANGES, CODES, publicCode } from "./changes.js";
import type { GarbledText } from "./garbled-text.js";
import type { Action } from "./outcome.js";
import { countLive, outcomeOf } from "./outcome.js";
import { Originals, Results } from "./quotes.js";

const MOST_NAMED = 6;
const LONGEST_EXAMPLE = 200;

type Tally = Pick<ChangeGroup, "count" | "firstLine" | "example" | "aboutFile">;
type Whose = Pick<Change, "record" | "subject">;

/** Counts the outcome for each line that changes, and describes each one only if someone listens. */
export class ChangeLog {
  private readonly tallies = new Map<ChangeCode, Tally>();
  /** The lines that were supplied, such as "NAME under SUBM". */
  private readonly supplied = new Set<string>();
  /** The extension tags that the copy has, with their counts. Kept for a copy in 5.x, and for a portable one. */
  readonly extensions = new Map<string, number>();
  /** Whether a portable copy would do better with one of them. */
  advisesPortable = false;
  garbled: GarbledText | undefined = undefined;
  /** Set while a record goes from its 7.0 reading to the target, when a change may undo an earlier one. */
  isUndoing = false;
  readonly isDetailed: boolean;
  /** How many dates in numbers show each order of day and month, and how many fit both. */
  readonly dateOrders = { dmy: 0, mdy: 0, open: 0 };
  private readonly originals = new Originals();
  private results: Results | undefined = undefined;
  private pending: Action[] = [];
  private closed: Change[] = [];

  constructor(isDetailed: boolean) {
    this.isDetailed = isDetailed;
  }

  /** Has the report quote lines as a version writes them. */
  quoteAs(syntax: LineSyntax, terminator: string): void {
    if (this.isDetailed) this.results = new Results(syntax, terminator);
  }

  keepLine(line: number, text: string): void {
    this.originals.keep(line, text);
  }

  /** Begins a record, before anything in it is changed. */
  open(root: Structure, lastLine: number): void {
    if (this.isDetailed) this.originals.open(root, lastLine);
  }

  private add(code: ChangeCode, when: Action["when"], line: number, subject?: Structure, about?: string): Action {
    const action: Action = {
      code,
      line,
      when: this.isUndoing && when === "changed" ? "undoes" : when,
      subject,
      tag: subject?.tag ?? "",
      payload: subject?.payload ?? "",
      parent: subject?.parent,
      childCount: subject ? countLive(subject) : 0,
      result: when === "read" ? undefined : subject,
      about,
      path: this.isDetailed ? subject?.path : undefined,
      before: this.isDetailed && when !== "added" ? this.originals.quote(line, when === "read") : undefined,
      after: undefined,
    };
    this.pending.push(action);
    return action;
  }

  /** Call it before the line is changed. */
  note(code: ChangeCode, structure: Structure, about?: string): void {
    this.add(code, "changed", structure.line, structure, about);
  }

  /** For what was done to one line as it was read. */
  noteRead(code: ChangeCode, line: number, structure: Structure | undefined): void {
    this.add(code, "read", line, structure);
  }

  noteAdded(code: ChangeCode, structure: Structure, about?: string): void {
    this.add(code, "added", structure.line, structure, about);
  }

  /** For a change to the file as a whole, or to its bytes. */
  noteLine(
    code: ChangeCode,
    line: number,
    { path, before, after }: Pick<Change, "path" | "before" | "after"> = {},
    about?: string,
  ): void {
    Object.assign(this.add(code, "read", line, undefined, about), { path, before, after });
  }

  /** Names the structure that the last change led to. */
  became(result: Structure): void {
    const last = this.pending.at(-1);
    if (last) last.result = result;
  }

  /** Ends a record, whose lines now have their final form. */
  close(describe: () => Whose = () => ({})): void {
    const { pending } = this;
    if (this.isDetailed) this.originals.close();
    if (pending.length === 0) return;
    this.pending = [];
    if (pending.some((action, at) => at > 0 && action.line < (pending[at - 1] as Action).line))
      pending.sort((a, b) => a.line - b.line);
    const whose = this.isDetailed ? describe() : undefined;
    const isOneWay = pending.some(({ when }) => when === "undoes");
    let steps: Action[] = [];
    for (let at = 0; at < pending.length; at++) {
      const action = pending[at] as Action;
      if (action.when === "read" || (action.when === "added" && !isOneWay)) this.count(action, describe, whose);
      else steps.push(action);
      if (steps.length === 0 || pending[at + 1]?.line === action.line) continue;
      const outcome = outcomeOf(steps);
      if (outcome) this.count(outcome, describe, whose);
      steps = [];
    }
  }

  private count(action: Action, describe: () => Whose, whose: Whose | undefined): void {
    const { code, line, result, about, path, before } = action;
    // A line that was added, and then left out, is no change.
    if (action.when === "added" && !isLive(result)) return;
    const tally = this.tallies.get(code) ?? {
      count: 0,
      firstLine: line,
      example: exampleOf(action, whose ?? describe()),
    };
    if (tally.count++ === 0) this.tallies.set(code, tally);
    if (CHANGES[code].length > 2 && code !== "files-joined" && action.subject && isAboutFile(action.subject.path))
      tally.aboutFile = (tally.aboutFile ?? 0) + 1;
    if (code === "required-added" && this.supplied.size < MOST_NAMED)
      this.supplied.add(action.parent ? `${action.tag} under ${action.parent.tag}` : `the ${action.tag} record`);
    if (!whose) return;
    const [kind, message] = CHANGES[code];
    const after = result && isLive(result) ? this.results?.quote(result, before) : action.after;
    const told = about ? `${message}: ${about}` : message;
    this.closed.push({ line, kind, code: publicCode(code), message: told, path, before, after, ...whose });
  }

  take(): Change[] {
    const { closed } = this;
    this.closed = [];
    return closed;
  }

  groups(): ChangeGroup[] {
    return CODES.flatMap((code) => {
      const tally = this.tallies.get(code);
      const [kind, message, review = false] = CHANGES[code];
      const which = code === "required-added" ? `: ${[...this.supplied].join(", ")}` : "";
      return tally ? { code: publicCode(code), kind, message: message + which, ...tally, review } : [];
    });
  }
}

function exampleOf({ about, tag, payload, before }: Action, { subject, record }: Whose): string | undefined {
  const text = tag === "" ? before : `${tag} ${payload}`;
  const example =
    about ?? (text && [quote(tidy(text.slice(0, LONGEST_EXAMPLE))), subject ?? record].filter(Boolean).join(", "));
  return example && detach(example);
}
