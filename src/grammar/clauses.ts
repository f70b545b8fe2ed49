import type { Schema } from "./schema.js";
import type { Slot, Spec, StructureType } from "./spec.js";
import type { ClauseKind, ClauseTable, Table, Topic } from "./table-schema.js";
import { CLAUSES, TABLES } from "./tables.js";

/** A place in a specification. All the findings that cite one share its strings. */
export interface Clause {
  /** Such as "5.5.1, chapter 2, DATE_GREG". */
  section: string;
  url: string | undefined;
}

/**
 * What a problem is about, where that has a closer clause than its rule: the data type of its line's `value`, the
 * `structure` that its line is part of, the structure that lists what its `parent` may hold, or a topic.
 */
export type Citation = "value" | "structure" | "parent" | Topic;

/** A heading, or the version whose specification has it in place of this one. */
type Source = { chapter: string; heading: string } | { lender: string };

const KINDS: ClauseKind[] = ["rules", "topics", "structures", "values"];
const MOST_PATHS = 1000;

/** A table's clauses with those of all that it extends, each by its kind and a name. */
function merge(name: string): Map<string, Source> {
  const base = (TABLES[name] as Table).extends;
  const sources = base ? merge(base) : new Map<string, Source>();
  const { without = "", borrowed = {}, chapters = {} } = (CLAUSES[name] ?? {}) as Partial<ClauseTable>;
  for (const kind of KINDS) {
    for (const dropped of without.split(" ")) sources.delete(`${kind} ${dropped}`);
    for (const [chapter, kinds] of Object.entries(chapters))
      for (const [heading, names] of Object.entries(kinds[kind] ?? {}))
        for (const each of names.split(" ")) sources.set(`${kind} ${each}`, { chapter, heading });
  }
  for (const [rule, lender] of Object.entries(borrowed)) sources.set(`rules ${rule}`, { lender });
  return sources;
}

/** The nearest table to have clauses of its own: 7.1 is checked by 7.0's text. */
function ownerOf(name: string): string {
  return name in CLAUSES ? name : ownerOf((TABLES[name] as Table).extends ?? "");
}

/** As FamilySearch's page makes it: a name of the grammar is its own anchor, and words are joined by hyphens. */
function anchorOf(title: string): string {
  return /^g7:|^[A-Z_]+$/.test(title) ? title.replace("g7:", "") : title.toLowerCase().replaceAll(" ", "-");
}

const compiled = new Map<string, Map<string, Clause>>();

/** The clauses of a table in specs/, each by its kind and a name, such as "rules at-sign". */
export function clausesOf(table: string): ReadonlyMap<string, Clause> {
  const name = ownerOf(table);
  const known = compiled.get(name);
  if (known) return known;
  const { url, isUnnumbered } = CLAUSES[name] as ClauseTable;
  const clauses = new Map<string, Clause>();
  for (const [key, source] of merge(name)) {
    if ("lender" in source) clauses.set(key, clausesOf(source.lender).get(key) as Clause);
    else {
      const [title = "", anchor = anchorOf(title)] = source.heading.split(" #");
      const parts = [(TABLES[name] as Table).version, ...(isUnnumbered ? [] : [source.chapter]), title];
      clauses.set(key, { section: parts.join(", "), url: url && `${url}#${anchor}` });
    }
  }
  compiled.set(name, clauses);
  return clauses;
}

/** Finds the clauses that one rule cites in one file. */
export class Citer {
  private readonly clauses: ReadonlyMap<string, Clause>;
  private readonly spec: Spec;
  private readonly schema: Schema;
  private readonly usual: Clause | undefined;
  /** By what is cited, and the tag path. */
  private readonly known = new Map<Citation, Map<string, Clause | undefined>>();

  constructor(rule: string, table: string, { spec, schema }: { spec: Spec; schema: Schema }) {
    this.clauses = clausesOf(table);
    this.spec = spec;
    this.schema = schema;
    this.usual = this.clauses.get(`rules ${rule}`);
  }

  cite(citation: Citation | undefined, path = ""): Clause | undefined {
    if (citation === undefined) return this.usual;
    const byPath = this.known.get(citation) ?? new Map<string, Clause | undefined>();
    const known = byPath.get(path);
    if (known) return known;
    const clause = this.find(citation, path) ?? this.usual;
    if (byPath.size < MOST_PATHS) this.known.set(citation, byPath.set(path, clause));
    return clause;
  }

  private find(citation: Citation, path: string): Clause | undefined {
    const { clauses } = this;
    if (citation !== "value" && citation !== "structure" && citation !== "parent")
      return clauses.get(`topics ${citation}`);
    const types = this.typesAlong(path.split(".").slice(0, citation === "parent" ? -1 : undefined));
    const own = citation === "value" ? types.at(-1) : undefined;
    const keys = [
      ...(own ? [`values ${own.name}`, `values ${own.payload}`] : []),
      ...types.toReversed().map(({ name }) => `structures ${name}`),
    ];
    return keys.map((key) => clauses.get(key)).find(Boolean);
  }

  /** The types of some tags, from the record down, or from the last that is a relocated extension. */
  private typesAlong(tags: string[]): StructureType[] {
    let types: StructureType[] = [];
    let parent: StructureType | undefined = this.spec.root;
    for (const [at, tag] of tags.entries()) {
      const slot: Slot | undefined = parent?.slots.get(tag);
      // A path does not say which of 5.x's two forms a line has, but the tag under it may.
      const next = tags[at + 1];
      const isPointer: boolean = next !== undefined && slot?.type.slots.has(next) === false;
      parent = (isPointer ? slot?.pointerType : slot?.type) ?? this.schema.relocated.get(tag);
      if (!slot) types = [];
      if (parent) types.push(parent);
    }
    return types;
  }
}
