import { convertDataset } from "../convert/convert.js";
import { ChangeLog } from "../convert/log/change-log.js";
import { pieceOf } from "../encoding/pieces.js";
import { loadSpec } from "../grammar/compile.js";
import type { Dataset } from "../grammar/dataset.js";
import { utf8 } from "../io/bytes.js";
import { Reader } from "../syntax/reader.js";
import { Structure } from "../syntax/structure.js";
import { Writer } from "../syntax/writer.js";
import { lastingIds } from "../tree/similar/identities.js";
import { NONE } from "../tree/store/none.js";
import { describePerson } from "../tree/store/records/labels.js";
import { roomFor } from "../tree/store/records/record-table.js";
import { displayName } from "../values/name.js";
import { clip, tidy } from "../values/text.js";
import { clipPath } from "./clip-path.js";
import { isPersonOrFamily, RecordSummaries } from "./match/record-summaries.js";
import { dropStamps, inlineNotes, normalise } from "./normalise.js";

const LONGEST_SUBJECT = 60;
const PAGE_SIZE = 1 << 20;
/** The most bytes that copying one note to each of its pointers may add. */
const MOST_COPIED = 1 << 22;

/** A file's records in 7.0, normalised, and kept as bytes until one is wanted. */
export class Snapshot {
  readonly summaries: RecordSummaries;
  /** Only if the file has no trailer: its last line. */
  cutAtLine: number | undefined = undefined;
  private readonly pages: Uint8Array[] = [];
  /** For each record, its page and where it ends there. */
  private readonly pageNumbers: number[] = [];
  private readonly ends: number[] = [];
  private readonly spec = loadSpec("7.0");
  private readonly writer = new Writer(this.spec.syntax, "\n", () => {});

  /** `room` is the number of records that are expected. */
  constructor(room = 0) {
    this.summaries = new RecordSummaries(room);
  }

  static async of(dataset: Dataset, placeholderEvents: Set<string>): Promise<Snapshot> {
    const snapshot = new Snapshot(roomFor(dataset));
    const output = {
      write() {},
      async flush() {},
      placeholderEvents,
      onRecord: (root: Structure) => snapshot.add(root),
    };
    const log = new ChangeLog(false);
    await convertDataset(dataset.rewritten(dropStamps), snapshot.spec, log, output);
    if (dataset.spec.severities["missing-trailer"] !== "off")
      snapshot.cutAtLine = log.groups().find(({ code }) => code === "cut-short")?.firstLine;
    snapshot.pages.push(snapshot.writer.take());
    snapshot.summaries.resolve();
    return snapshot;
  }

  private add(root: Structure): void {
    if (root.tag === "HEAD" || root.tag === "_HEAD") return;
    const { writer } = this;
    // Normalising takes these out, with the rest of a program's bookkeeping.
    const ids = lastingIds(root);
    normalise(root, this.spec.root);
    this.summaries.add(root, ids);
    if (writer.size > PAGE_SIZE) this.pages.push(writer.take());
    writer.write(root);
    this.pageNumbers.push(this.pages.length);
    this.ends.push(writer.size);
  }

  private bytesOf(record: number): Uint8Array {
    const page = this.pageNumbers[record] ?? 0;
    const start = this.pageNumbers[record - 1] === page ? this.ends[record - 1] : 0;
    return this.pages[page]?.subarray(start, this.ends[record]) ?? new Uint8Array();
  }

  /** Whether a record is a note that is compared where it is pointed to, as if it were written there. */
  isInlineNote(record: number): boolean {
    const uses = this.summaries.noteUses.get(record) ?? 0;
    return uses > 0 && (uses - 1) * this.bytesOf(record).length <= MOST_COPIED;
  }

  private read(record: number): Structure {
    let root = new Structure("");
    const reader = new Reader({ syntax: this.spec.syntax, terminator: "\n" }, (parsed) => {
      root = parsed.root;
    });
    reader.read(pieceOf({ text: utf8(this.bytesOf(record)), faults: [] }));
    reader.end();
    return root;
  }

  /** A record with its notes written in, but for those that are kept `apart`. */
  readWithNotes(record: number, apart?: Set<number>): Structure {
    const root = this.read(record);
    if (this.summaries.noteUses.size === 0 || root.tag === "SNOTE") return root;
    inlineNotes(root, (xref) => {
      const note = this.summaries.find(xref);
      return this.isInlineNote(note) && !apart?.has(note) ? this.read(note) : undefined;
    });
    return root;
  }

  /** `root` saves reading the record again. */
  subject(record: number, root?: Structure): string {
    const { summaries } = this;
    const [tag, title] = [summaries.tags[record], summaries.title(record)];
    if (!isPersonOrFamily(tag))
      return (tag === "OBJE" ? clipPath : clip)(tidy(title), LONGEST_SUBJECT) || (summaries.xref(record) ?? "");
    root ??= this.read(record);
    if (tag === "INDI")
      return describePerson(title, root.first("BIRT")?.text("DATE"), root.first("DEAT")?.text("DATE")) ?? "Unnamed";
    const partners = ["HUSB", "WIFE"].map((role) => summaries.find(root.text(role)));
    const names = partners.flatMap((partner) => (partner !== NONE && displayName(summaries.title(partner))) || []);
    return names.length > 0 ? `Family of ${names.join(" and ")}` : "Family";
  }
}
