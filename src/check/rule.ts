import type { StructureType } from "../grammar/spec.js";
import type { LineFault, LineFaultKind, ParsedRecord } from "../syntax/record.js";
import type { Structure } from "../syntax/structure.js";
import type { LifeEvents } from "../tree/model/events.js";
import type { Association, ChildLink, Family, Link, ParentChild, Person, TreeRecord } from "../tree/model/model.js";
import type { Tree } from "../tree/model/tree.js";
import type { FileContext } from "./context.js";
import type { Problem, Severity, Stake } from "./finding.js";
import type { Shape } from "./shape.js";

export type OptionValue = number | string[];
export type Options = Record<string, OptionValue>;

/** What a rule looks at. The engine calls each hook only where it applies. */
export interface Checks {
  /** The reader's faults, by kind. */
  faults?: Partial<Record<LineFaultKind, (fault: LineFault) => void>>;
  /** Picks what `structure` is called for; without it, everything. It is asked once for each type and shape. */
  select?: (type: StructureType, shape: Shape) => boolean;
  structure?: (structure: Structure, type: StructureType) => void;
  /** A tag with no underscore and no place under its parent. */
  misfit?: (structure: Structure, parent: StructureType) => void;
  /** Each structure that has no type: extensions, misfits, and all under them. */
  untyped?: (structure: Structure) => void;
  /** Each substructure that has an identifier. */
  identified?: (structure: Structure) => void;
  /** The file's first record, which should be its header. */
  first?: (root: Structure) => void;
  record?: (parsed: ParsedRecord, record: TreeRecord) => void;
  /** Each person or family that has dated events, as its record is read. Its relatives are not yet known. */
  personEvents?: (person: Person, events: LifeEvents) => void;
  familyEvents?: (family: Family, events: LifeEvents) => void;

  // The rest run after the last record, when every pointer is resolved, and in this order.

  link?: (link: Link) => void;
  person?: (person: Person) => void;
  family?: (family: Family) => void;
  /** Each child of each family once, family by family. */
  child?: (link: ChildLink) => void;
  /** Each child with each of their parents by birth. */
  parentChild?: (pair: ParentChild) => void;
  association?: (association: Association) => void;
  /** Once, for what the hooks above do not cover. Where there may be many problems, yield them, so that they stream. */
  tree?: (tree: Tree) => Iterable<Problem> | undefined;
  /** As `tree`, for a rule that needs only records and links. Unless some rule asks for people, no dates are kept. */
  finish?: () => Iterable<Problem>;
}

/**
 * The records of a small file, between its header and trailer; or a whole file, if it has `0 HEAD`.
 * `<E9>` stands for that byte.
 */
export interface Example {
  bad: string;
  good: string;
  /** 7.0 unless given. */
  version?: string;
  /** Further entries, if the file is to be in a GEDZIP. */
  archive?: { bad: string[]; good: string[] };
}

/** Its stake is the usual one of its findings. */
export interface Rule<O extends Options = Options> extends Stake {
  name: string;
  severity: Severity;
  /** Whether a config must switch it on. */
  isOptIn?: boolean;
  isFixable?: boolean;
  /** One line: what it reports. */
  summary: string;
  /** Why it matters, and where it stops. */
  why: string;
  options?: { [Key in keyof O]: { default: O[Key]; description: string } };
  /** Only a house rule has none. */
  example?: Example;
  create(file: FileContext, report: (problem: Problem) => void, options: O): Checks;
}

/** Lets a rule's `create` know the types of its own options. */
export function defineRule<O extends Options>(rule: Rule<O>): Rule {
  return rule as Rule;
}

/** A rule as it runs on one file. */
export interface ActiveRule {
  rule: Rule;
  /** The user's choice, which holds for all of the rule's findings. */
  severity?: Severity;
  /** Whether warnings count as errors and notices as warnings. */
  isStrict?: boolean;
  options?: Options;
}
