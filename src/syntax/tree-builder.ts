import { Limit, pastLimit } from "../io/limits.js";
import { ConflictMarkers } from "./conflict-markers.js";
import type { LineContext } from "./line-parts.js";
import { PayloadReader } from "./payload-reader.js";
import type { Edit, LineFault, LineFaultKind, ParsedRecord, ReaderSetup } from "./record.js";
import { Flag, Structure } from "./structure.js";
import type { Tag } from "./tag-cache.js";

const FREE_TEXT = new Set(["NOTE", "SNOTE", "TEXT", "PAGE", "TITL", "PUBL", "AUTH", "ADDR", "DSCR", "COPR"]);

/** What the reader has seen of a payload's at signs. */
export enum Payload {
  plain = 0,
  pointer = 1,
  withAtSigns = 2,
}

interface Cursor {
  /** The last structure, whose ancestors are the open ones. */
  last: Structure | undefined;
  /** The structure that the last line gave text to. */
  holder: Structure | undefined;
}

/** Puts lines together into records, by their levels and continuations. */
export class TreeBuilder implements LineContext {
  readonly setup: ReaderSetup;
  line = 0;
  /** The level of the last line that had one. */
  level = -1;
  spellsOut = false;
  private readonly onRecord: (record: ParsedRecord) => void;
  record: ParsedRecord | undefined = undefined;
  private faults: LineFault[] = [];
  /** Made anew for each record: V8 stores into a young object faster than into an old one. */
  private cursor: Cursor = { last: undefined, holder: undefined };
  /** Where the last line's text began. */
  private column = 1;
  private blanks: { line: number; length: number; isPlain: boolean }[] = [];
  private preamble: Structure | undefined = undefined;
  private lastStrayLine = -1;
  /** The last CONT or CONC that had no fault. */
  private lastContinuation = -1;
  private readonly payloads: PayloadReader;
  private readonly markers = new ConflictMarkers();

  constructor(setup: ReaderSetup, onRecord: (record: ParsedRecord) => void) {
    this.onRecord = onRecord;
    this.setup = setup;
    this.payloads = new PayloadReader(this);
  }

  get inFreeText(): boolean {
    const { holder } = this.cursor;
    return (
      !!holder && !holder.isPointer && (FREE_TEXT.has(holder.tag) || holder.has(Flag.continued | Flag.concatenated))
    );
  }

  get isAfterStrayText(): boolean {
    return this.lastStrayLine === this.line - this.blanks.length - 1;
  }

  get hasLowerCaseTags(): boolean {
    return this.faults.slice(0, 9).some(({ kind }) => kind === "tag-case");
  }

  parentTag(level: number): string {
    return this.parentFor(level)?.tag ?? "";
  }

  isInExtension(level: number): boolean {
    return this.parentFor(level)?.isInExtension ?? false;
  }

  payloadColumn(): number {
    return this.column;
  }

  finish(terminated: boolean): void {
    this.reportBlanks();
    if (this.preamble) this.startRecord(new Structure("HEAD", "", 1));
    // GEDC needs neither a trailer nor a last terminator, so nothing shows that a line was cut short.
    if (!terminated && this.setup.nests && this.cursor.holder && this.record?.root.tag !== "TRLR")
      this.cursor.holder.flags |= Flag.damaged;
    if (this.record) this.onRecord(this.record);
  }

  fault(kind: LineFaultKind, column: number, endColumn: number, found = "", edits?: Edit[]): LineFault {
    return this.faultAt(this.line, kind, column, endColumn, found, edits);
  }

  faultAt(line: number, kind: LineFaultKind, column: number, endColumn: number, found = "", edits?: Edit[]): LineFault {
    const fault = { kind, line, column, endColumn, found, structure: this.cursor.holder, edits };
    this.faults.push(fault);
    return fault;
  }

  trailingSpace(column: number, spaces: string): void {
    if (this.setup.syntax.delim === "loose") return;
    const endColumn = column + spaces.length;
    this.fault("trailing-space", column, endColumn, spaces, [{ column, endColumn, text: "" }]);
  }

  addBlank(text: string): void {
    this.column = text.length + 1;
    if (this.blanks.push({ line: this.line, length: text.length, isPlain: !/[^ \t]/.test(text) }) > Limit.recordLines) {
      throw pastLimit(Limit.recordLines, this.line);
    }
  }

  /** Keeps a line that has no level and tag as more of the text before it. */
  addText(text: string): void {
    const breaks = "\n".repeat(this.blanks.length + 1);
    const isMore = this.isAfterStrayText;
    const marker = this.markers.read(text, isMore);
    this.column = 1;
    const { holder } = this.cursor;
    if (marker && this.record) {
      this.reportBlanks();
      this.addNote(text);
      this.fault(marker, 1, text.length + 1, text);
      if (holder && holder.record === this.record.root) this.cursor.holder = holder;
      return;
    }
    this.lastStrayLine = this.line;
    // The header's own values decide how the file is read, and a conversion replaces them.
    const takesMore = holder && holder.payload !== "" && !holder.isPointer && this.record?.root.tag !== "HEAD";
    if (holder && (this.inFreeText || takesMore)) {
      this.blanks = [];
      holder.payload += breaks + text;
      holder.flags |= Flag.damaged;
      if (this.record) this.count(text.length);
      else if (this.line > Limit.recordLines) throw pastLimit(Limit.recordLines, this.line);
    } else {
      this.reportBlanks();
      this.addNote(text);
    }
    const kind = marker ?? (this.record ? "stray-text" : "text-before-header");
    if (marker || this.record || !isMore) this.fault(kind, 1, text.length + 1, text);
  }

  addLine(
    level: number,
    xref: string | undefined,
    known: Tag,
    value: string,
    tagColumn: number,
    column: number,
    kind: Payload,
  ): void {
    const tag = known.name;
    if (level > 0 && this.record === undefined) {
      this.addText(`${level} ${tag} ${value}`);
      return;
    }
    if (this.blanks.length > 0) this.reportBlanks();
    this.column = column;
    if ((tag === "CONT" || tag === "CONC") && this.cursor.holder && this.record) {
      this.continueText(level, xref, tag, value, tagColumn, this.cursor.holder);
      return;
    }
    const structure = new Structure(tag, value, this.line, level === 0 ? this.recordTag(known) : known);
    structure.xref = xref;
    structure.level = level;
    structure.tagColumn = tagColumn;
    structure.column = column;
    structure.endColumn = column + value.length;
    const parent = this.parentFor(level);
    if (parent !== undefined) parent.adopt(structure);
    else this.startRecord(structure);
    this.cursor.last = structure;
    this.cursor.holder = structure;
    if (level > this.level + 1) this.fault("level-skipped", 1, tagColumn - 1, String(this.level));
    else if (this.lastContinuation === this.line - 1 && level > this.level) this.noteUnderContinuation(structure);
    if (level > Limit.levels && structure.path.split(".").length > Limit.levels + 1) {
      throw pastLimit(Limit.levels, this.line);
    }
    this.level = level;
    this.count(structure.endColumn);
    if (kind === Payload.pointer && parent !== undefined) this.payloads.markPointer(structure);
    else if (kind !== Payload.plain) this.payloads.readAtSigns(structure);
  }

  /** In GEDC, only the first structure is the header. A later HEAD gets no number, and so no type. */
  private recordTag(known: Tag): Tag {
    return known.name === "HEAD" && this.record && !this.setup.nests ? { ...known, number: 0 } : known;
  }

  private noteUnderContinuation(structure: Structure): void {
    const { nests, syntax } = this.setup;
    // 5.x lets an extension stand anywhere.
    if (!nests || (structure.isExtension && !syntax.continuationsFirst)) return;
    structure.flags |= Flag.damaged;
    this.fault("misplaced-continuation", structure.tagColumn, structure.tagColumn + structure.tag.length, "under");
  }

  private parentFor(level: number): Structure | undefined {
    let parent = this.cursor.last;
    while (parent !== undefined && parent.level >= level) parent = parent.parent;
    return parent;
  }

  private count(size: number): void {
    const record = this.record as ParsedRecord;
    record.size += size;
    record.lastLine = this.line;
    if (this.line - record.root.line >= Limit.recordLines) throw pastLimit(Limit.recordLines, record.root.line);
    if (record.size > Limit.recordSize) throw pastLimit(Limit.recordSize, record.root.line);
  }

  private startRecord(root: Structure): void {
    if (this.record) {
      this.onRecord(this.record);
      this.faults = [];
    }
    this.record = {
      root,
      pointers: [],
      rewritten: [],
      faults: this.faults,
      lastLine: this.line,
      size: 0,
      isPlain: !this.preamble,
    };
    this.cursor = { last: root, holder: root };
    if (this.preamble) root.append(this.preamble);
    this.preamble = undefined;
  }

  /** Text that no payload can take becomes a note. */
  private addNote(text: string): void {
    const note = new Structure("NOTE", text, this.line);
    note.flags = Flag.synthetic | Flag.damaged;
    note.endColumn = text.length + 1;
    const root = this.record?.root;
    if (!root) this.preamble = note;
    else if (root.tag === "TRLR") {
      this.startRecord(note);
    } else (this.cursor.last?.isPointer ? (this.cursor.last.parent ?? root) : (this.cursor.last ?? root)).append(note);
    this.cursor.holder = note;
    if (root) this.count(text.length);
  }

  private reportBlanks(): void {
    const isLoose = this.setup.syntax.lineSep === "loose";
    for (const { line, length, isPlain } of this.blanks) {
      if (!isLoose || line === 1 || !isPlain) this.faultAt(line, "blank-line", 1, length + 1);
    }
    this.blanks = [];
  }

  private continueText(
    level: number,
    xref: string | undefined,
    tag: string,
    value: string,
    tagColumn: number,
    holder: Structure,
  ): void {
    const { syntax, nests } = this.setup;
    const parent = this.parentFor(level);
    // A level that is one off is a slip: the text goes on from the line before.
    const slipped =
      !parent ||
      (parent !== holder && nests && !FREE_TEXT.has(parent.tag) && (parent.payload === "" || parent.isPointer));
    const target = slipped ? holder : parent;
    let why = "";
    if (
      target.isPointer ||
      (!target.parent && (target.tag === "HEAD" ? target.tagNumber > 0 : nests && target.tag === "TRLR"))
    )
      why = "no-text";
    else if (!target.has(Flag.synthetic) && level !== target.level + 1) why = "level";
    else if (xref !== undefined) why = "xref";
    else if (syntax.continuationsFirst && target.children.length > 0) why = "order";
    this.level = level;
    if (why === "no-text") this.addNote("");
    else this.cursor.holder = target;
    const owner = this.cursor.holder ?? target;
    if (why) this.fault("misplaced-continuation", tagColumn, tagColumn + 4, why);
    else this.lastContinuation = this.line;
    if (why === "level") owner.flags |= Flag.misjoined;

    const text = value.includes("@") ? this.payloads.unescape(owner, value, tag === "CONC") : value;
    if (tag === "CONT") {
      owner.payload += why === "no-text" ? text : `\n${text}`;
      owner.flags |= Flag.continued;
    } else if (this.setup.dropsSpaceAtConc && text !== "" && /\S/.test(owner.payload.slice(-1))) {
      this.fault("dropped-space", tagColumn, tagColumn + 4);
      owner.payload += ` ${text}`;
      this.payloads.markRewritten(owner, Flag.concatenated);
    } else {
      if (syntax.maxLen === "unconstrained-no-conc") this.fault("conc", tagColumn, tagColumn + 4);
      owner.cuts ??= { payload: "", offsets: [], lines: [] };
      owner.cuts.lines.push(this.line);
      owner.cuts.offsets.push(owner.payload.length);
      owner.payload += text;
      this.payloads.markRewritten(owner, Flag.concatenated);
    }
    if (owner.cuts) owner.cuts.payload = owner.payload;
    this.count(this.column + value.length);
  }
}
