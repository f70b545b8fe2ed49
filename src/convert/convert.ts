import type { Dataset } from "../grammar/dataset.js";
import type { Spec } from "../grammar/spec.js";
import type { Write } from "../io/write.js";
import type { ParsedRecord } from "../syntax/record.js";
import { Flag, Structure } from "../syntax/structure.js";
import { Writer } from "../syntax/writer.js";
import { NONE } from "../tree/store/none.js";
import { Conformer } from "./conform/conform.js";
import { fillEmptyRecord } from "./conform/empty-records.js";
import { dropXref, rescue } from "./conform/rescue.js";
import { unknownSubmitter } from "./conform/supply.js";
import type { ConversionChoices } from "./conversion.js";
import { Conversion, type MediaPacker } from "./conversion.js";
import type { ChangeLog } from "./log/change-log.js";
import type { ChangeCode } from "./log/changes.js";
import { noteEncoding, noteLineChanges } from "./log/line-changes.js";
import { makePlan, NO_PLACE } from "./plan/plan.js";
import { countExtensions } from "./portable/extension-counts.js";
import { Stripper } from "./portable/strip.js";
import { restore } from "./round-trip/restore.js";
import { showKept } from "./round-trip/show.js";
import { StepRunner } from "./step.js";
import { stepsFor } from "./steps/index.js";
import { contentKey, isHollow } from "./structures.js";

/** The second pass: converts and writes each record as it is read. */
class RecordConverter {
  readonly writer: Writer;
  private readonly emit: (root: Structure) => void;
  private readonly conversion: Conversion;
  private readonly steps: StepRunner;
  private readonly conformer: Conformer;
  private readonly stripper: Stripper | undefined;
  private position = 0;
  private headers = 0;
  private isPastTrailer = false;
  private isClosed = false;
  private hasRecord = false;

  constructor(conversion: Conversion, terminator: string, onRecord: ConversionOutput["onRecord"]) {
    this.emit = onRecord ?? ((root) => this.writer.write(root));
    this.conversion = conversion;
    this.steps = new StepRunner(stepsFor(conversion), conversion);
    this.conformer = new Conformer(conversion);
    this.stripper = conversion.isPortable ? new Stripper(conversion) : undefined;
    this.writer = new Writer(conversion.spec.syntax, terminator, ({ line, path }) =>
      conversion.log.noteLine("lines-wrapped", line, { path }),
    );
  }

  header(): void {
    const { conversion } = this;
    const { root = new Structure("HEAD", "", 1), record = NONE } = conversion.plan.header ?? {};
    for (const [line, text] of conversion.plan.header?.lines ?? []) conversion.log.keepLine(line, text);
    conversion.log.open(root, conversion.plan.header?.lastLine ?? 0);
    if (record !== 0)
      conversion.log.noteLine(record === NONE ? "required-added" : "header-moved", root.line, { after: "0 HEAD" });
    if (root.xref !== undefined) dropXref(root, conversion);
    conversion.record = record;
    this.write(root);
    conversion.log.close();
  }

  record(parsed: ParsedRecord): void {
    const { conversion } = this;
    const { log, plan, source, spec } = conversion;
    const { root } = parsed;
    const record = this.position++;
    const { xref, tag } = root;
    conversion.record = record;
    conversion.isPlain = parsed.isPlain;
    log.open(root, parsed.lastLine);
    noteLineChanges(parsed, source.spec.syntax, spec.syntax, log);
    if (tag === "HEAD") conversion.part = this.headers++;
    const isEnd = tag === "TRLR" || (tag === "END" && this.isPastTrailer);
    if (tag === "HEAD" || tag === "TRLR") this.isClosed = tag === "TRLR";
    if (this.isPastTrailer && !isEnd) log.noteLine(tag === "HEAD" ? "files-joined" : "after-trailer", root.line);
    this.isPastTrailer = isEnd || (tag === "END" && this.isPastTrailer);
    const isMark = (isEnd || tag === "END") && isHollow(root) && xref === undefined;
    if (plan.families.merged.has(record) || plan.texts.has(record)) {
      log.note(plan.texts.has(record) ? "relocated" : "record-merged", root);
      root.remove();
    } else if (record !== plan.header?.record && !isMark) this.convert(root, record);
    log.close(() => ({ record: xref, subject: plan.index.subject(record) }));
  }

  trailer(): void {
    const { log, plan, spec } = this.conversion;
    if (!this.isClosed) log.noteLine("cut-short", plan.index.lastLine(this.position - 1), { after: "0 TRLR" });
    // A header whose submitter is in another file may be all that there is.
    if (spec.features.needsRecord && !this.hasRecord) {
      const record = unknownSubmitter(1, this.conversion);
      log.noteAdded("required-added", record);
      this.writer.write(record);
    }
    log.close();
    this.writer.write(new Structure("TRLR"));
  }

  private convert(root: Structure, record: number): void {
    const { conversion } = this;
    const { log, plan, spec } = conversion;
    if (this.stripper?.dropsRecord(root)) return;
    const targetTag = plan.targetTags[record];
    const needsXref = spec.features.recordsNeedXref && targetTag !== NO_PLACE && !targetTag?.startsWith("_");
    const stays = root.xref !== undefined && !plan.namer.isRenamed(record);
    const xref = stays ? root.xref : needsXref ? plan.namer.require(record) : plan.namer.xref(record);
    if (xref !== root.xref) log.note(plan.index.isDuplicate(record) ? "duplicate-identifier" : "identifier", root);
    root.xref = xref;
    if (targetTag === NO_PLACE) rescue(root, conversion);
    else if (root.isExtension && targetTag !== root.tag && !spec.types.has("SCHMA")) {
      // 5.x has no schema to say that this extension is a standard record.
      log.note("tag", root);
      root.rename(targetTag ?? root.tag);
    }
    this.addPlanned(root, record);
    this.write(root);
  }

  private addPlanned(root: Structure, record: number): void {
    const { log, plan, newRecords } = this.conversion;
    for (const family of plan.families.newFamilies.get(record) ?? []) newRecords.push(family);
    const additions = plan.families.additions.get(record);
    if (!additions) return;
    this.conversion.isPlain = false;
    const isMoved = ({ code }: { code: ChangeCode }): boolean => code === "relocated";
    const held = new Set(additions.some(isMoved) ? root.children.map(contentKey) : []);
    for (const { structure, code } of additions) {
      if (isMoved({ code }) && held.has(contentKey(structure)))
        log.noteLine("repeat", structure.line, { path: `${root.tag}.${structure.tag}` });
      else log.noteAdded(code, root.append(structure));
    }
  }

  private write(root: Structure): void {
    const { conversion } = this;
    const { newRecords, spec } = conversion;
    const { tag } = root;
    if ((conversion.hasPhrases || conversion.isPortable) && !conversion.provenance.says7) restore(root, conversion);
    if (root.has(Flag.removed)) return;
    this.steps.run(root, spec.root);
    if (tag === "HEAD") conversion.useSchemaOf(root);
    this.conformer.record(root);
    showKept(conversion);
    this.stripper?.stripRecord(root);
    if (conversion.dropsEmpty) fillEmptyRecord(root, conversion);
    if (!root.has(Flag.removed)) {
      if (this.stripper || !conversion.hasPhrases) countExtensions(root, conversion.log.extensions);
      this.emit(root);
      this.hasRecord ||= root.tag !== "HEAD";
    }
    if (newRecords.length === 0 || conversion.origin !== "") return;
    conversion.origin = tag;
    for (let at = 0; at < newRecords.length; at++) this.write(newRecords[at] as Structure);
    newRecords.length = 0;
    conversion.origin = "";
  }
}

export interface ConversionOutput {
  write: Write;
  /** Called after each stretch of output, so that changes can stream out too. */
  flush(): Promise<void>;
  packer?: MediaPacker;
  /** Takes each converted record, which is then not written. */
  onRecord?(root: Structure): void;
  /** The paths of the events that are known to be blank forms. The conversion adds those that it finds. */
  placeholderEvents?: Set<string>;
}

/** Converts a dataset in two passes. Nothing is written until the first has read all of it. */
export async function convertDataset(
  dataset: Dataset,
  target: Spec,
  log: ChangeLog,
  output: ConversionOutput,
  choices: ConversionChoices = {},
): Promise<void> {
  if (choices.portable) log.ignored = new Set(["kept-for-7", "restored", "bookkeeping"]);
  const plan = await makePlan(dataset, target, {
    isPortable: choices.portable === true,
    wholeFile: choices.wholeFile,
    unpacksBlobs: output.packer !== undefined,
    placeholderEvents: output.placeholderEvents,
    // Notes on the way down name the people and sources that they speak of.
    keepsLabels: log.isDetailed || !target.features.voidPointer,
  });
  const isLegal = dataset.terminator !== "\n\r" || target.syntax.lineSep !== "minimal";
  const converter = new RecordConverter(
    new Conversion(dataset, target, plan, log, output.packer, choices),
    isLegal ? dataset.terminator : "\r\n",
    output.onRecord,
  );
  noteEncoding(dataset, log);
  if (!isLegal) log.noteLine("line-ends", 1, { before: "LFCR", after: "CRLF" });
  // Old programs take a mark for text, so 5.5.1 has one only if its source had one and needed none.
  const keepsMark =
    dataset.encoding.codec.name === "UTF-8" && dataset.encoding.markLength > 0 && !dataset.spec.features.mark;
  if (target.features.mark || keepsMark) await output.write("\ufeff");
  converter.header();
  const onLine = log.isDetailed ? (line: number, text: string): void => log.keepLine(line, text) : undefined;
  for await (const _ of dataset.scan((record) => converter.record(record), onLine)) {
    await output.write(converter.writer.take());
    await output.flush();
  }
  converter.trailer();
  await output.write(converter.writer.take());
  await output.flush();
}
