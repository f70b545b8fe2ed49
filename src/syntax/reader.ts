import { Ascii } from "../encoding/ascii.js";
import type { DecodingFault } from "../encoding/codec.js";
import type { Piece } from "../encoding/pieces.js";
import { Limit, pastLimit } from "../io/limits.js";
import { splitIrregularLine } from "./line-parts.js";
import type { Edit, LineFaultKind, ParsedRecord, ReaderSetup } from "./record.js";
import { mayRunOn, runOnAt } from "./run-on.js";
import { plainTag, tagOf } from "./tag-cache.js";
import { Payload, TreeBuilder } from "./tree-builder.js";

const DECODING_FAULTS: Record<DecodingFault["kind"], LineFaultKind> = {
  stray: "stray-byte",
  marc: "marc-byte",
  undecodable: "undecodable-byte",
  split: "split-character",
};

export const TERMINATOR_NAMES: Record<string, string> = { "\n": "LF", "\r": "CR", "\r\n": "CRLF", "\n\r": "LFCR" };

export function countCharacters(text: string): number {
  return text.length - (text.match(/[\udc00-\udfff]/g)?.length ?? 0);
}

/**
 * The offset of the next unit that is an at sign or is not printable ASCII. It tests four at once, each in its top bit,
 * and leaves the last three to the caller.
 */
function nextMark(view: DataView, length: number, from: number): number {
  let at = from;
  for (; at + 4 <= length; at += 4) {
    const word = view.getInt32(at, true);
    const marks = (word | (word + 0x01010101) | (word - 0x20202020) | ((word ^ 0x40404040) - 0x01010101)) & 0x80808080;
    if (marks !== 0) return at + ((31 - Math.clz32(marks & -marks)) >> 3);
  }
  return at;
}

function payloadKind(view: DataView, start: number, end: number, atSigns: number): Payload {
  if (atSigns === 0) return Payload.plain;
  const isEnclosed = atSigns === 2 && view.getUint8(start) === Ascii.at && view.getUint8(end - 1) === Ascii.at;
  const first = isEnclosed && end - start > 2 ? view.getUint8(start + 1) : 0;
  return first > Ascii.hash && first <= Ascii.tilde ? Payload.pointer : Payload.withAtSigns;
}

/** Takes the text of each line, before the line is read. */
export type OnLine = (line: number, text: string) => void;

/** Cuts text into lines and lines into parts. It forgives everything but a limit, and notes what it forgave. */
export class Reader {
  private readonly setup: ReaderSetup;
  private readonly tree: TreeBuilder;
  private readonly special: RegExp;
  private readonly maxLen: number;
  private readonly onLine: OnLine | undefined;
  private mixed = false;
  /** Whether the last line had its terminator. */
  terminated = true;

  /** `onRecord` gets each record as soon as it is whole, so that its tree dies young. */
  constructor(setup: ReaderSetup, onRecord: (record: ParsedRecord) => void, onLine?: OnLine) {
    const { maxLen, banned } = setup.syntax;
    this.onLine = onLine;
    this.setup = setup;
    this.tree = new TreeBuilder(setup, onRecord);
    this.special = new RegExp(`[\\0\\x1a${banned.source.slice(1)}`);
    this.maxLen = typeof maxLen === "number" ? maxLen : Limit.lineSize;
  }

  /** The number of the last line that was read. */
  get line(): number {
    return this.tree.line;
  }

  read({ text: wide, narrow, units, faults }: Piece): void {
    const { tree, maxLen } = this;
    const { length } = units;
    const view = new DataView(units.buffer, units.byteOffset, length);
    const expected = this.setup.terminator;
    const lfcr = expected === "\n\r";
    const expectedFirst = expected.charCodeAt(0);
    const expectedLength = expected.length;
    const faultCount = faults.length;
    let fault = 0;
    for (let start = 0; start < length; ) {
      let end = start;
      let first = 0;
      let atSigns = 0;
      let isPlain = true;
      for (; ; end++) {
        end = nextMark(view, length, end);
        if (end === length) break;
        const unit = view.getUint8(end);
        if (unit === Ascii.lf || unit === Ascii.cr) {
          first = unit;
          break;
        }
        if (unit === Ascii.at) atSigns++;
        else if (unit < Ascii.space || unit > Ascii.tilde) isPlain = false;
      }
      const mayPair = (first === Ascii.cr || lfcr) && end + 1 < length;
      const paired = mayPair && view.getUint8(end + 1) === (first === Ascii.cr ? Ascii.lf : Ascii.cr);
      const next = first === 0 ? end : paired ? end + 2 : end + 1;

      const text = isPlain ? narrow : wide;
      tree.line++;
      if (end - start > Limit.lineSize) throw pastLimit(Limit.lineSize, tree.line);
      this.onLine?.(tree.line, text.slice(start, end));
      if (!isPlain && this.special.test(text.slice(start, end))) this.readSpecial(text.slice(start, end));
      else if (!this.readPlain(text, view, start, end, atSigns) && !this.endsLfCr(units, start, next))
        this.readIrregular(text.slice(start, end));
      if (!isPlain && tree.record) tree.record.isPlain = false;
      if (next - start > maxLen) this.checkLength(text.slice(start, end), next - end);
      if (first !== expectedFirst || next - end !== expectedLength)
        this.noteTerminator(text.slice(end, next), end - start);
      if (fault < faultCount) fault = this.noteDecodingFaults(faults, fault, start, end);
      start = next;
    }
  }

  end(): void {
    const { terminator, syntax } = this.setup;
    if (terminator === "\n\r" && syntax.lineSep === "minimal")
      this.tree.faultAt(1, "bad-terminator", 1, 2, TERMINATOR_NAMES[terminator]);
    this.tree.finish(this.terminated);
  }

  /** The usual line: one digit, single spaces and a known tag. */
  private readPlain(text: string, view: DataView, start: number, end: number, atSigns: number): boolean {
    if (end - start < 4) return false;
    const level = view.getUint8(start) - Ascii.zero;
    if (level < 0 || level > 9 || view.getUint8(start + 1) !== Ascii.space) return false;
    let at = start + 2;
    let xref: string | undefined;
    if (view.getUint8(at) === Ascii.at) {
      let close = at + 1;
      while (close < end && view.getUint8(close) !== Ascii.at) close++;
      if (close < at + 2 || close + 2 >= end || view.getUint8(close + 1) !== Ascii.space) return false;
      xref = text.slice(at, close + 1);
      at = close + 2;
    }
    const tagStart = at;
    for (at += 2; at < end && view.getUint8(at) !== Ascii.space; ) at++;
    const tag = at > end ? undefined : plainTag(text, view, tagStart, at);
    if (tag === undefined) return false;
    const payloadStart = at < end ? at + 1 : end;
    const value = payloadStart < end ? text.slice(payloadStart, end) : "";
    const kind = payloadKind(view, payloadStart, end, xref === undefined ? atSigns : atSigns - 2);
    if (kind !== Payload.pointer && mayRunOn(tag.name, value) && runOnAt(text.slice(start, end), this.setup) > 0)
      return false;
    this.tree.addLine(level, xref, tag, value, tagStart - start + 1, payloadStart - start + 1, kind);
    if (at + 1 === end) this.tree.trailingSpace(end - start, " ");
    return true;
  }

  /** Whether a line is only the CR of an LF CR, in a file whose other lines end otherwise. */
  private endsLfCr(units: Uint8Array, start: number, next: number): boolean {
    return (
      next === start + 1 &&
      units[start] === Ascii.cr &&
      units[start - 1] === Ascii.lf &&
      units[start - 2] !== Ascii.cr &&
      this.setup.syntax.lineSep === "with-lfcr"
    );
  }

  /** `offset` is where the text begins in a line that holds several. */
  private readIrregular(line: string, offset = 0): void {
    const { tree } = this;
    // One file put behind another that lacks its last terminator.
    const joined = /^0 TRLR(\ufeff?0 HEAD)$/.exec(line);
    if (joined) {
      tree.addLine(0, undefined, tagOf("TRLR"), "", 3, 7, Payload.plain);
      tree.addLine(0, undefined, tagOf("HEAD"), "", line.length - 3, line.length + 1, Payload.plain);
      return;
    }
    if (!/\S/.test(line)) {
      tree.addBlank(line);
      return;
    }
    const second = runOnAt(line, this.setup);
    if (second > 0) {
      this.readIrregular(line.slice(0, second), offset);
      this.readIrregular(line.slice(second), offset + second);
      tree.fault("run-together", offset + second + 1, offset + line.length + 1, line.slice(second));
      return;
    }
    const parts = splitIrregularLine(line, tree);
    if (!parts) {
      tree.addText(line);
      return;
    }
    const { level, xref, tag, tagStart, payloadStart } = parts;
    const value = line.slice(payloadStart);
    const kind = value.includes("@") ? Payload.withAtSigns : Payload.plain;
    tree.addLine(level, xref, tagOf(tag), value, offset + tagStart + 1, offset + payloadStart + 1, kind);
    if (offset > 0) return;
    if (value === "" && /\s$/.test(line)) tree.trailingSpace(line.length, line.slice(-1));
    const { lineSep, delim } = this.setup.syntax;
    const isGap = ({ column, endColumn }: Edit): boolean =>
      column <= tagStart && /^[ \t]+$/.test(line.slice(column - 1, endColumn - 1));
    for (const { kind, found, edits } of parts.faults) {
      const isLoose =
        kind === "indentation" ? lineSep === "loose" && tree.line > 1 : kind === "spacing" && delim === "loose";
      // The byte-order mark of a second file is part of that one fault.
      if ((isLoose && edits.every(isGap)) || (found === "\ufeff" && tag === "HEAD" && this.setup.nests)) continue;
      if (kind === "tag-spelled-out" && tag === "HEAD") tree.spellsOut = true;
      tree.fault(kind, edits[0]?.column ?? 1, edits[0]?.endColumn ?? 1, found, edits);
    }
  }

  /** A line with control characters: at its end they may be padding from an old disk. */
  private readSpecial(line: string): void {
    let end = line.length;
    while (end > 0 && "\0\x1a".includes(line.charAt(end - 1))) end--;
    const body = line.slice(0, end);
    const isPadded = end < line.length && (!/\S/.test(body) || /^\s*0\s+TRLR\s*$/i.test(body));
    if (!isPadded || /\S/.test(body)) this.readIrregular(isPadded ? body : line);
    if (isPadded) {
      this.tree.fault("padding", end + 1, line.length + 1, line.charAt(end));
      return;
    }
    const from = this.tree.payloadColumn() - 1;
    const found = this.setup.syntax.banned.exec(line.slice(from));
    if (found) this.tree.fault("control-character", from + found.index + 1, from + found.index + 2, found[0]);
  }

  private checkLength(line: string, terminatorLength: number): void {
    const length = countCharacters(line) + terminatorLength;
    if (length > this.maxLen && typeof this.setup.syntax.maxLen === "number" && !line.endsWith("\0")) {
      this.tree.fault("line-too-long", this.maxLen - terminatorLength + 1, line.length + 1, String(length));
    }
  }

  private noteTerminator(terminator: string, length: number): void {
    this.terminated = terminator !== "";
    if (this.mixed || !this.terminated) return;
    this.mixed = true;
    this.tree.fault("mixed-terminator", length + 1, length + 2, TERMINATOR_NAMES[terminator]);
  }

  /** One fault of each kind stands for its line. Gives the index of the first fault past the line. */
  private noteDecodingFaults(faults: DecodingFault[], from: number, start: number, end: number): number {
    let past = from;
    while ((faults[past]?.offset ?? Number.POSITIVE_INFINITY) <= end) past++;
    if (past === from) return past;
    for (const [kind, lineFault] of Object.entries(DECODING_FAULTS)) {
      const found = faults.slice(from, past).filter((fault) => fault.kind === kind);
      const [first] = found;
      if (!first) continue;
      const column = first.offset - start + 1;
      const bytes = [...new Set(found.map((fault) => fault.bytes))].join(", ");
      this.tree.fault(lineFault, column, column + first.length, bytes);
    }
    return past;
  }
}

/** A block's lines as the reader counts them, without their terminators. */
export function splitLines(text: string, terminator: string): string[] {
  const lines = text.includes("\r")
    ? text.split(terminator === "\n\r" ? /\r\n|\n\r|\r|\n/ : /\r\n|\r|\n/)
    : text.split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}
