import type { Dataset } from "../grammar/dataset.js";
import type { Spec } from "../grammar/spec.js";
import type { Write } from "../io/write.js";
import type { ParsedRecord } from "../syntax/record.js";
import { Structure } from "../syntax/structure.js";
import { Writer } from "../syntax/writer.js";
import { NONE } from "../tree/store/none.js";
import { personIn } from "../tree/store/records/labels.js";
import { dropXref, rescue } from "./conform/rescue.js";
import { unknownSubmitter } from "./conform/supply.js";
import type { ConversionChoices, MediaLinker } from "./conversion.js";
import { Conversion, type MediaPacker } from "./conversion.js";
import type { ChangeLog } from "./log/change-log.js";
import type { ChangeCode } from "./log/changes.js";
import { countGarbledText } from "./log/garbled-text.js";
import { noteEncoding, noteLineChanges } from "./log/line-changes.js";
import { makePlan, NO_PLACE } from "./plan/plan.js";
import { countExtensions } from "./portable/extension-counts.js";
import { PortableStage } from "./portable/stages.js";
import { Stage } from "./stage.js";
import { contentKey, isHollow } from "./structures.js";

/** The second pass: converts and writes each record as it is read. */
class RecordConverter {
  readonly writer: Writer;
  private readonly conversion: Conversion;
  private readonly stage: Stage;
  private readonly target: Spec;
  private position = 0;
  private headers = 0;
  private isPastTrailer = false;
  private isClosed = false;
  private hasRecord = false;

  constructor(
    conversion: Conversion,
    choices: ConversionChoices,
    terminator: string,
    onRecord: ConversionOutput["onRecord"],
  ) {
    const { log, plan, source } = conversion;
    const { target, isPortable } = plan;
    const emit = (root: Structure): void => {
      if (isPortable || !conversion.hasPhrases) countExtensions(root, log, source);
      if (onRecord) onRecord(root);
      else this.writer.write(root);
      this.hasRecord ||= root.tag !== "HEAD";
    };
    this.conversion = conversion;
    this.target = target;
    this.stage = isPortable ? new PortableStage(conversion, target, choices, emit) : new Stage(conversion, emit);
    log.quoteAs(target.syntax, terminator);
    this.writer = new Writer(target.syntax, terminator, (line) => log.noteRead("lines-wrapped", line.line, line));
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
    this.stage.convert(root);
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
    noteLineChanges(parsed, source.spec.syntax, this.target.syntax, typeof spec.syntax.maxLen === "number", log);
    if (!parsed.isPlain) countGarbledText(root, log);
    if (tag === "HEAD") conversion.part = this.headers++;
    const isEnd = tag === "TRLR" || (tag === "END" && this.isPastTrailer);
    if (tag === "HEAD" || tag === "TRLR") this.isClosed = tag === "TRLR";
    if (this.isPastTrailer && !isEnd) log.noteRead(tag === "HEAD" ? "files-joined" : "after-trailer", root.line, root);
    this.isPastTrailer = isEnd || (tag === "END" && this.isPastTrailer);
    const onlyEndsFile = (isEnd || tag === "END") && isHollow(root) && xref === undefined;
    if (plan.families.merged.has(record) || plan.texts.has(record)) {
      log.note(plan.texts.has(record) ? "relocated" : "record-merged", root);
      root.remove();
    } else if (record !== plan.header?.record && !onlyEndsFile) this.convert(root, record);
    // Without a report the index has no names, and an example needs only those that its own record shows.
    log.close(() => ({ record: xref, subject: plan.index.subject(record) ?? personIn(root) }));
  }

  trailer(): void {
    const { log, plan } = this.conversion;
    if (!this.isClosed) log.noteLine("cut-short", plan.index.lastLine(this.position - 1), { after: "0 TRLR" });
    // The version needs one record, and a file may be only a header whose submitter is in another file.
    if (this.target.features.needsRecord && !this.hasRecord) {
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
    const targetTag = plan.targetTags[record];
    const isStandard = targetTag !== NO_PLACE && !targetTag?.startsWith("_");
    // Some programs refuse a whole file for one record with no identifier.
    const needsXref = plan.isPortable || (spec.features.recordsNeedXref && isStandard);
    const stays = root.xref !== undefined && !plan.namer.isRenamed(record);
    const xref = stays ? root.xref : needsXref ? plan.namer.require(record) : plan.namer.xref(record);
    if (xref !== root.xref) log.note(plan.index.isDuplicate(record) ? "duplicate-identifier" : "identifier", root);
    root.xref = xref;
    if (targetTag === NO_PLACE) rescue(root, conversion);
    else if (root.isExtension && targetTag !== root.tag && (plan.isPortable || !spec.types.has("SCHMA"))) {
      // 5.x has no schema to say that this extension is a standard record.
      log.note("tag", root);
      root.rename(targetTag ?? root.tag);
    }
    this.addPlanned(root, record);
    this.stage.convert(root);
  }

  private addPlanned(root: Structure, record: number): void {
    const { log, plan, newRecords } = this.conversion;
    for (const family of plan.families.newFamilies.get(record) ?? []) newRecords.push(family);
    const additions = plan.families.additions.get(record);
    if (!additions) return;
    this.conversion.isPlain = false;
    const isMoved = ({ code }: { code: ChangeCode }): boolean => code === "relocated";
    const held = new Set(additions.some(isMoved) ? root.children.map(contentKey) : []);
    for (const { structure, code, about } of additions) {
      if (isMoved({ code }) && held.has(contentKey(structure)))
        log.noteLine("repeat", structure.line, { path: `${root.tag}.${structure.tag}` });
      else log.noteAdded(code, root.append(structure), about);
    }
  }
}

export interface ConversionOutput {
  write: Write;
  /** Called after each stretch of output, so that changes can stream out too. */
  flush(): Promise<void>;
  packer?: MediaPacker;
  linker?: MediaLinker;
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
  const isPortable = choices.portable === true;
  const plan = await makePlan(dataset, target, {
    isPortable,
    wholeFile: choices.wholeFile,
    unpacksBlobs: output.packer !== undefined,
    placeholderEvents: output.placeholderEvents,
    // Notes on the way down name the people and sources that they speak of.
    keepsLabels: log.isDetailed || !target.features.voidPointer,
  });
  const { terminator, encoding } = dataset;
  // 5.x allows CR alone and LF before CR, but not every program reads them.
  const keepsLineEnds = isPortable
    ? terminator.endsWith("\n")
    : terminator !== "\n\r" || target.syntax.lineSep !== "minimal";
  const conversion = new Conversion(dataset, plan.source, plan.firstTarget, {
    ...choices,
    plan,
    log,
    packer: output.packer,
    linker: output.linker,
  });
  const converter = new RecordConverter(conversion, choices, keepsLineEnds ? terminator : "\r\n", output.onRecord);
  noteEncoding(dataset, log);
  if (!keepsLineEnds) log.noteLine("line-ends", 1, { before: terminator === "\r" ? "CR" : "LFCR", after: "CRLF" });
  // Old programs take a byte-order mark for text, so 5.5.1 keeps one only from a source whose version does not ask for it.
  const keepsMark =
    !isPortable && encoding.codec.name === "UTF-8" && encoding.markLength > 0 && !dataset.spec.features.mark;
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
