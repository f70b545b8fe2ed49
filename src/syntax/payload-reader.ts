import { isPointer, takesEscapes, unescapeAtSigns } from "./at-signs.js";
import type { Edit, LineFault, LineFaultKind, ParsedRecord, ReaderSetup } from "./record.js";
import { Flag, type Structure } from "./structure.js";

/** Where the tree builder is, and how to note a fault there. */
interface Position {
  readonly setup: ReaderSetup;
  readonly line: number;
  readonly record: ParsedRecord | undefined;
  payloadColumn(): number;
  fault(kind: LineFaultKind, column: number, endColumn: number, found?: string, edits?: Edit[]): LineFault;
}

/** Reads the payloads that have at signs, as pointers or as escaped text. */
export class PayloadReader {
  private readonly tree: Position;
  /** The fault for an at sign that ends a line, which a CONC may yet complete. */
  private openAtSign: LineFault | undefined = undefined;

  constructor(tree: Position) {
    this.tree = tree;
  }

  markRewritten(structure: Structure, flag: number): void {
    if (!structure.has(Flag.concatenated | Flag.escaped | Flag.oddEscape)) this.tree.record?.rewritten.push(structure);
    structure.flags |= flag;
  }

  readAtSigns(structure: Structure): void {
    const value = structure.payload;
    const { points } = this.tree.setup;
    const isTrimmed =
      !isPointer(value) && points && (value.startsWith("@") || (structure.parent && points(structure.tag)));
    const pointer = isTrimmed ? value.trim() : value;
    if (pointer !== value && isPointer(pointer)) {
      const { column, endColumn } = structure;
      const kind = value.startsWith("@") ? "trailing-space" : "spacing";
      this.tree.fault(kind, kind === "spacing" ? column : column + pointer.length, endColumn, " ", [
        { column, endColumn, text: pointer },
      ]);
    } else if (pointer !== value || !isPointer(value, !points)) {
      structure.payload = this.unescape(structure, value, false);
      return;
    }
    if (!structure.parent && structure.xref === undefined && this.tree.setup.nests && !structure.isExtension) {
      structure.xref = pointer;
      structure.payload = "";
      this.tree.fault("tag-before-xref", structure.tagColumn, structure.endColumn, pointer);
      return;
    }
    structure.payload = pointer;
    this.markPointer(structure);
  }

  markPointer(structure: Structure): void {
    structure.isPointer = true;
    this.tree.record?.pointers.push(structure);
  }

  unescape(owner: Structure, value: string, isConc: boolean): string {
    const { syntax } = this.tree.setup;
    const { doubledAt } = syntax;
    const escapes = takesEscapes(syntax, owner.tag);
    const open = this.openAtSign;
    // CONC may fall between the two halves of `@@`.
    const completes = isConc && open?.line === this.tree.line - 1 && /^@(@@)*(?!@)/.test(value.slice(0, 99));
    if (completes) this.tree.record?.faults.splice(this.tree.record.faults.lastIndexOf(open), 1);
    const column = this.tree.payloadColumn() + (completes ? 1 : 0);
    const singles: number[] = [];
    const written = completes ? value.slice(1) : value;
    // A calendar that the version lacks is the fault of the date.
    const text = unescapeAtSigns(written, doubledAt, singles, escapes || owner.tag === "DATE");
    if (written.includes(doubledAt === "all" ? "@@" : "@", written.startsWith("@@") ? 2 : 1))
      this.markRewritten(owner, Flag.escaped);
    if (escapes && /(?<!@)@#(?!D[A-Z ]{1,12}@)[^@]+@/.test(written)) this.markRewritten(owner, Flag.oddEscape);
    const [first] = singles;
    if (first !== undefined) {
      const edits = singles.map((offset) => ({ column: column + offset, endColumn: column + offset + 1, text: "@@" }));
      const fault = this.tree.fault("at-sign", column + first, column + first + 1, "@", edits);
      if (doubledAt === "all" && first === written.length - 1) this.openAtSign = fault;
    } else if (escapes && owner.tag === "DATE" && doubledAt === "all" && written.includes("@@#D")) {
      const endColumn = column + written.length;
      this.tree.fault("doubled-escape", column, endColumn, written, [{ column, endColumn, text }]);
    }
    return text;
  }
}
