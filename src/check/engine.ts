import { tellsOfFamily } from "../dialects/stakes.js";
import { detach } from "../encoding/strings.js";
import { Citer } from "../grammar/clauses.js";
import { childType, type StructureType } from "../grammar/spec.js";
import type { Location } from "../syntax/location.js";
import type { LineFault, LineFaultKind, ParsedRecord } from "../syntax/record.js";
import { Flag, type Structure } from "../syntax/structure.js";
import { tagName } from "../syntax/tag-names.js";
import { whose } from "../tree/model/date-words.js";
import { LifeEvents } from "../tree/model/events.js";
import type { EventDate, TreeRecord } from "../tree/model/model.js";
import { isFamily, isPerson } from "../tree/model/model.js";
import { recordAt } from "../tree/model/views.js";
import { NONE } from "../tree/store/none.js";
import type { TreeStore } from "../tree/store/tree-store.js";
import { MERGE_CONFLICT } from "./conflicts.js";
import type { FileContext } from "./context.js";
import { markCutOff } from "./cut-short.js";
import {
  byPosition,
  type Finding,
  type FindingDate,
  type Fix,
  type Problem,
  type Severity,
  textOf,
} from "./finding.js";
import type { ActiveRule, Checks, Options } from "./rule.js";
import { ShapeBit, shapeNumber } from "./shape.js";
import { withShortYear } from "./short-year.js";
import { Tallies, type Tally } from "./tallies.js";
import { Visitors } from "./visitors.js";
import type { Walk } from "./walks.js";
import { isAboutPeople, walksFor } from "./walks.js";

/** A finding with what would mend it. */
export interface Result {
  finding: Finding;
  fix: Fix | undefined;
  /** Where it is to be counted, if it is kept. */
  tally: Tally;
  /** Where each of its `dates` stands, and whose it is. */
  places?: { at: Location; owner: TreeRecord }[];
  /** The finding's `dates`, or those that it rests on. */
  dates?: FindingDate[];
  /** Of those, the line of one whose year seems to lack a digit or two. */
  shortYear?: number;
  onYear?: Problem["onYear"];
  share?: Problem["share"];
  key?: () => string;
}

type Hook<Name extends keyof Checks> = NonNullable<Checks[Name]>;

const STRICTER: Record<Severity, Severity> = { error: "error", warning: "error", info: "warning" };
const BATCH_SIZE = 20_000;

/** A rule at work on a file. */
interface Running extends ActiveRule {
  tallies: Tallies;
  /** Whether its findings past the first few are only counted. */
  isCountedOnly: boolean;
  /** Made for its first finding. */
  citer: Citer | undefined;
}

export interface EngineOptions {
  /** Whether no one needs a rule's findings past the first few of each tally. Those are then counted and never built. */
  isCountedOnly?(rule: string): boolean;
  /** Hooks that belong to no rule, and report nothing. */
  observer?: Checks;
}

function optionsOf({ rule, options }: ActiveRule): Options {
  if (!rule.options) return options ?? {};
  const defaults = Object.entries(rule.options).map(([name, option]) => [name, option.default]);
  return { ...Object.fromEntries(defaults), ...options };
}

/** A result may be held to the end of the file, so it keeps only the places and owners of its dates, and not their lines. */
function addDates(result: Result, dates: EventDate[]): void {
  result.places = dates.map(({ at, owner }) => ({ at, owner }));
  result.dates = dates.map((date) => ({
    subject: whose(date),
    event: tagName(date.tag),
    text: detach(date.written),
    line: date.at.line,
  }));
  result.shortYear = withShortYear(dates)?.at.line;
}

/** Runs rules over a dataset in one pass. */
export class Engine {
  private readonly file: FileContext;
  private readonly store: TreeStore;
  private readonly running: { active: Running; checks: Checks }[] = [];
  private readonly visitors: Visitors;
  private readonly onFault = new Map<LineFaultKind, ((fault: LineFault) => void)[]>();
  private readonly onMisfit: Hook<"misfit">[];
  private readonly onUntyped: Hook<"untyped">[];
  private readonly onIdentified: Hook<"identified">[];
  private readonly onRecord: Hook<"record">[];
  private readonly onPersonEvents: Hook<"personEvents">[];
  private readonly onFamilyEvents: Hook<"familyEvents">[];
  /** Findings give way to a conflict only if it is reported. */
  private readonly seesConflicts: boolean;
  private readonly results: Result[] = [];
  /** How many of the results come before those of the latest record, which wait in case the file is cut short there. */
  private settled = 0;
  private position = 0;
  private isResolved = false;
  private recordShape = 0;
  /** The record of the last finding, which is often that of the next. */
  private last: { record: number; xref?: string; subject?: string } = {
    record: NONE,
    xref: undefined,
    subject: undefined,
  };

  constructor(file: FileContext, rules: ActiveRule[], { isCountedOnly, observer = {} }: EngineOptions = {}) {
    this.file = file;
    this.store = file.tree.store;
    for (const { rule, severity, isStrict, options } of rules) {
      if (file.spec.severities[rule.name] === "off") continue;
      const active = {
        rule,
        severity,
        isStrict,
        options,
        tallies: new Tallies(rule),
        isCountedOnly: isCountedOnly?.(rule.name) ?? false,
        citer: undefined,
      };
      const checks = active.rule.create(file, (problem) => this.report(active, problem), optionsOf(active));
      this.running.push({ active, checks });
      for (const [kind, hook] of Object.entries(checks.faults ?? {}) as [LineFaultKind, (fault: LineFault) => void][]) {
        this.onFault.set(kind, [...(this.onFault.get(kind) ?? []), hook]);
      }
    }
    const all = [...this.running.map(({ checks }) => checks), observer];
    const hooks = <Name extends keyof Checks>(name: Name): Hook<Name>[] =>
      all.map((checks) => checks[name]).filter((hook): hook is Hook<Name> => hook !== undefined);
    this.visitors = new Visitors(file.spec, all);
    this.seesConflicts = rules.some(({ rule }) => rule.name === MERGE_CONFLICT);
    this.onMisfit = hooks("misfit");
    this.onUntyped = hooks("untyped");
    this.onIdentified = hooks("identified");
    this.onRecord = hooks("record");
    this.onPersonEvents = hooks("personEvents");
    this.onFamilyEvents = hooks("familyEvents");
    if (this.running.some(({ checks }) => isAboutPeople(checks)))
      Object.assign(this.store.keeps, { lives: true, names: true });
  }

  /** The results in batches: by line as the records pass, then those that need the whole file. */
  async *run(): AsyncGenerator<Result[]> {
    for await (const _ of this.file.dataset.scan((record) => this.check(record))) {
      if (this.settled > 0) yield this.take(this.settled);
    }
    const { records, dataset } = this.file;
    if (records.isCutShort && this.results.length > 0)
      markCutOff(
        this.results.map(({ finding }) => finding),
        records.current.lastLine,
        dataset.terminated,
      );
    this.store.index.resolve();
    this.isResolved = true;
    this.last.record = NONE;
    for (const { active, checks } of this.running) {
      for (const walk of walksFor(checks, this.store)) {
        for (let next = this.advance(walk, 0); next < walk.count; next = this.advance(walk, next)) yield this.take();
      }
      for (const hook of [() => checks.tree?.(this.file.tree), () => checks.finish?.()]) {
        for (const problem of hook() ?? []) {
          this.report(active, problem);
          if (this.results.length >= BATCH_SIZE) yield this.take();
        }
      }
    }
    if (this.results.length > 0) yield this.take();
  }

  /** Walks on until a batch is full, and says how far it got. V8 would be slow to speed up this loop inside a generator. */
  private advance({ count, visit }: Walk, from: number): number {
    let at = from;
    while (at < count && this.results.length < BATCH_SIZE) visit(at++);
    return at;
  }

  get tallies(): Tally[] {
    return this.running.flatMap(({ active }) => active.tallies.all);
  }

  private take(count = this.results.length): Result[] {
    this.settled = 0;
    return this.results.splice(0, count).sort((a, b) => byPosition(a.finding, b.finding));
  }

  private check(record: ParsedRecord): void {
    const { file } = this;
    const { root } = record;
    this.settled = this.results.length;
    this.position = this.store.add(record);
    if (this.seesConflicts) file.conflicts.add(record, this.position);
    for (const fault of record.faults) {
      for (const hook of this.onFault.get(fault.kind) ?? []) hook(fault);
    }
    if (this.position === 0) for (const { checks } of this.running) checks.first?.(root);
    const view = recordAt(this.store, this.position);
    for (const hook of this.onRecord) hook(record, view);
    if (this.store.events.length > 0) this.visitEvents(view);
    this.recordShape = record.isPlain ? ShapeBit.plain : 0;
    this.visit(root, file.spec.root);
  }

  private visitEvents(record: TreeRecord): void {
    const events = new LifeEvents(this.store, this.position);
    if (isPerson(record)) for (const hook of this.onPersonEvents) hook(record, events);
    else if (isFamily(record)) for (const hook of this.onFamilyEvents) hook(record, events);
  }

  private visit(structure: Structure, parent: StructureType | undefined): void {
    if (structure.has(Flag.synthetic)) return;
    if (structure.xref !== undefined && structure.parent !== undefined) {
      for (const hook of this.onIdentified) hook(structure);
    }
    const type = childType(parent, structure) ?? this.visitUntyped(structure, parent);
    if (type !== undefined)
      this.visitors.visit(structure, type, shapeNumber(structure, type, this.file) + this.recordShape);
    const { children } = structure;
    for (let at = 0; at < children.length; at++) this.visit(children[at] as Structure, type);
  }

  /** Gives the standard type that a schema makes of an extension tag, if any. */
  private visitUntyped(structure: Structure, parent: StructureType | undefined): StructureType | undefined {
    const { spec, schema } = this.file;
    for (const hook of this.onUntyped) hook(structure);
    if (structure.isExtension) return schema.typeOf(structure.tag, structure.isPointer);
    if (parent && !spec.features.anyTag && !spec.features.unknownIsExtension) {
      for (const hook of this.onMisfit) hook(structure, parent);
    }
    return undefined;
  }

  /** Whether a problem lies in a record that a conflict mixes up, on a link to one, or on a date of one. */
  private followsConflict(position: number, { line }: Location, dates: EventDate[] = []): boolean {
    const record = recordAt(this.store, position);
    const linked = this.isResolved ? record.linkOn(line)?.to : undefined;
    return [record, linked, ...dates.map(({ owner }) => owner)].some((each) => each && this.file.conflicts.mixes(each));
  }

  private report(active: Running, problem: Problem): void {
    const { rule, severity: chosen, isStrict, tallies, isCountedOnly } = active;
    const { at, message, help, tolerated, cites, fix, dates, restsOn = dates, onYear, share, key, about } = problem;
    const { effect: atStake = rule.effect, counted, followsCut = false } = problem;
    const { spec, conflicts, dataset } = this.file;
    const { index } = this.store;
    const record = at.record ?? this.position;
    if (conflicts.all.length > 0 && rule.name !== MERGE_CONFLICT && this.followsConflict(record, at, restsOn)) return;
    const usual = (spec.severities[rule.name] ?? rule.severity) as Severity;
    const own = tolerated && usual === "error" ? "warning" : usual;
    const severity = chosen ?? (isStrict ? STRICTER[own] : own);
    const effect = about && !tellsOfFamily(about, dataset.program) ? "harmless" : atStake;
    const tally = tallies.of(severity, own, effect, counted);
    // A finding that may be merged with others is needed whole.
    if (isCountedOnly && !restsOn && !onYear && !share && !tally.wants(at.line, followsCut)) {
      tally.countOne(fix !== undefined, followsCut);
      return;
    }
    if (this.last.record !== record) this.last = { record, xref: index.xref(record), subject: index.subject(record) };
    active.citer ??= new Citer(rule.name, dataset.version.table, this.file);
    const clause = active.citer.cite(cites, at.path);
    const finding: Finding = {
      rule: rule.name,
      severity,
      effect,
      line: at.line,
      column: at.column,
      endColumn: at.endColumn,
      record: this.last.xref,
      subject: this.last.subject,
      path: at.path,
      message: detach(textOf(message)),
      help: detach(textOf(help)),
      section: clause?.section,
      url: clause?.url,
      fixable: fix ? true : undefined,
    };
    if (followsCut) finding.followsCut = true;
    const result: Result = { finding, fix, tally, onYear, share, key };
    this.results.push(result);
    if (restsOn) addDates(result, restsOn);
    if (dates) finding.dates = result.dates;
  }
}
