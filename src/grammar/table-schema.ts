import { z } from "zod";

// The shape of the files in specs/. Only the tests load this module; the product imports its types.

const words = z.string();

const payloadKind = z.enum([
  "none",
  "flag",
  "pointer",
  "text",
  "list",
  "name",
  "integer",
  "enum",
  "enum-list",
  "date",
  "date-exact",
  "date-period",
  "time",
  "age",
  "latitude",
  "longitude",
  "language",
  "language-name",
  "media-type",
  "media-format",
  "file-path",
  "file-name",
  "uri",
  "tag-definition",
]);

const typeEntry = z
  .strictObject({
    payload: payloadKind,
    /** The record tags that a pointer may lead to. */
    to: words,
    set: z.string(),
    /** Type names and <groups>. No suffix is {1:1}, ? is {0:1}, * is {0:M}, + is {1:M}, {3} is {0:3}. */
    has: words,
    /** Further substructures, or new cardinalities, on top of an inherited `has`. */
    add: words,
    /** Tags taken out of an inherited `has`. */
    drop: words,
    optional: z.boolean(),
    /** Whether the grammar lists CONT and CONC here; `size` then holds for each line. */
    continued: z.boolean(),
    /** Whether it lists CONT alone. */
    noConc: z.boolean(),
    size: z.int().positive(),
    /** The size of each item of a list. */
    itemSize: z.int().positive(),
    /** Whether the text is required even above substructures. */
    needsText: z.boolean(),
    /** Whether spaces around the text make it another value. */
    exact: z.boolean(),
    oneWord: z.boolean(),
    /** Whether several of the set's values with commas between them are a list, and not a value of the user's own. */
    single: z.boolean(),
    /** A pattern for one character of data that stands in CONT lines only. */
    encoded: z.string(),
    /** `plain` has no keyword and no phrase. */
    dateForms: z.enum(["plain", "no-period"]),
    /** The tag that should stand beside its date. */
    dateNeeds: z.string(),
    /** The substructure that says which of `to` is meant. Without it, the first is. */
    targetFrom: z.string(),
    lines: z.tuple([z.int(), z.int()]),
    /** What to do instead. */
    deprecated: z.string(),
  })
  .partial();

const features = z
  .strictObject({
    anyTag: z.boolean(),
    unknownIsExtension: z.boolean(),
    encodings: z.array(z.string()),
    mark: z.enum(["required", "recommended"]),
    oneTerminator: z.enum(["required", "recommended"]),
    /** How much it matters that the last line has no line end. */
    lastLineEnd: z.enum(["required", "tolerated"]),
    /** A pattern for the version numbers that are well formed, whether known or not. */
    versionForm: z.string(),
    /** The tag that the header should begin with. */
    firstInHeader: z.string(),
    /** The header's tags that should come before any text outside ASCII. */
    beforeNonAscii: z.array(z.string()),
    /** On which side of a cut for CONC a space may stand. */
    spaceAtConc: z.enum(["either", "after", "neither"]),
    /** Whether places must match their FORM. */
    placesMatchForm: z.boolean(),
    /** Whether the header's FORM holds for all places. */
    headerFormBinds: z.boolean(),
    /** Whether a list must not begin or end in a space, except beside a comma. */
    trimmedLists: z.boolean(),
    tabsInNames: z.boolean(),
    /** Whether empty text above a substructure is an error. */
    textRequired: z.boolean(),
    /** What may have no value and nothing under it: records and extensions, or also all that needs no value. */
    bareLines: z.enum(["records", "all"]),
    caseSensitive: z.boolean(),
    voidPointer: z.boolean(),
    /** Whether every structure needs a payload or a substructure, even a record or an extension. */
    nothingEmpty: z.boolean(),
    /** Whether enumerations take values that begin with an underscore. */
    extensionValues: z.boolean(),
    /** Whether text, dates and ages may be empty above a substructure. */
    emptyText: z.boolean(),
    /** Whether a pointer with a colon may lead outside the file. */
    externalPointers: z.boolean(),
    /** Whether a substructure may have an identifier such as @I1!2@. */
    innerPointers: z.boolean(),
    recordsNeedXref: z.boolean(),
    needsRecord: z.boolean(),
    continuationsListed: z.boolean(),
    contactNeedsAddress: z.boolean(),
    /** Whether the prose offers a NOTE under a date, for which the grammar has no place. */
    notesUnderDates: z.boolean(),
    /** The family's pointers that must be answered by the person's. */
    backLinks: z.array(z.string()),
    afterTrailer: z.array(z.string()),
    /** A later version whose tags files often use under this version's number. */
    successor: z.string(),
    /** By a tag of earlier versions, the tag that took its place. */
    renamed: z.record(z.string(), z.string()),
    sizes: z.strictObject({
      xref: z.int(),
      tag: z.int(),
      shortestTag: z.int().optional(),
      /** Within how many characters two tags must differ. */
      tagPrefix: z.int().optional(),
      level: z.int(),
      record: z.int().optional(),
    }),
    dates: z.strictObject({
      calendars: z.enum(["keyword", "escape", "none"]),
      undefinedCalendars: z.array(z.string()).optional(),
      epoch: z.enum(["BCE", "B.C."]),
      epochOnYearOnly: z.boolean().optional(),
      epochVariants: z.boolean().optional(),
      phrases: z.boolean().optional(),
      phraseSize: z.int().optional(),
      dayDigits: z.int().optional(),
      longComp: z.boolean().optional(),
      dualYears: z.boolean().optional(),
      shortDualYears: z.boolean().optional(),
      yearDigits: z.int().optional(),
      padsYears: z.boolean().optional(),
      shortFrenchYears: z.boolean().optional(),
      ordered: z.boolean().optional(),
      adarSheni: z.boolean().optional(),
    }),
    ages: z.strictObject({
      weeks: z.boolean().optional(),
      words: z.boolean().optional(),
      fewDigits: z.boolean().optional(),
      bounds: z.enum(["spaced", "either", "none"]),
    }),
    coordinates: z.strictObject({ signed: z.boolean(), belowLimit: z.boolean() }).partial(),
    times: z.strictObject({ zone: z.boolean(), twoDigits: z.boolean() }).partial(),
  })
  .partial();

const syntax = z.strictObject({
  maxLen: z.union([z.int(), z.enum(["unconstrained", "unconstrained-no-conc"])]),
  tag: z.string(),
  xrefId: z.string(),
  lineSep: z.enum(["minimal", "with-lfcr", "loose"]),
  delim: z.enum(["space", "loose"]),
  doubledAt: z.enum(["all", "leading", "leading-unless-escape"]),
  banned: z.string().regex(/^\[.*\]$/),
  continuationsFirst: z.boolean(),
  escapes: z.enum(["anywhere", "dates", "none"]),
});

const enumSet = z.strictObject({
  values: words,
  others: z.enum(["allowed", "tolerated", "in-parentheses"]).optional(),
  deprecated: words.optional(),
  /** For a value that suits only some parents, their tags. */
  under: z.record(z.string(), words).optional(),
});

export const tableSchema = z.strictObject({
  version: z.string(),
  extends: z.string().optional(),
  syntax: syntax.partial().optional(),
  features,
  /** Severities that differ in this version from the rule's own. */
  rules: z.record(z.string(), z.enum(["error", "warning", "off"])).optional(),
  /** Type names that stand nowhere in this version. */
  without: words.optional(),
  sets: z.record(z.string(), enumSet).optional(),
  groups: z.record(z.string(), words).optional(),
  /** Each key is one or more type names. A type's tag is the last part in capitals of its name. */
  types: z.record(z.string(), typeEntry).optional(),
});

/** By a heading of the specification, the names that it is the clause for. "Title #anchor" gives an irregular anchor. */
const headings = z.record(z.string(), words);

const chapter = z
  .strictObject({
    /** The clause of a rule's findings, unless one cites something closer. */
    rules: headings,
    /** Names from `topicSchema`. */
    topics: headings,
    /** The types at which a named structure of the grammar begins. */
    structures: headings,
    /** Types, or kinds of payload, whose value the heading defines. */
    values: headings,
  })
  .partial();

/** A file in specs/clauses/. It adds to the clauses of the table that its own table extends. */
export const clauseTableSchema = z.strictObject({
  /** The page whose anchors the headings are. */
  url: z.url().optional(),
  /** Whether the specification has no numbered chapters. */
  isUnnumbered: z.boolean().optional(),
  /** Names that inherit no clause. */
  without: words.optional(),
  /** For a rule that rests on another version's text, that version. */
  borrowed: z.record(z.string(), z.string()).optional(),
  chapters: z.record(z.string(), chapter),
});

/** The matters that have a clause apart from their rule's. Those in capitals are calendars. */
export const topicSchema = z.enum([
  "GREGORIAN",
  "JULIAN",
  "FRENCH_R",
  "HEBREW",
  "alias",
  "contact",
  "escape",
  "event-type",
  "extension",
  "header-order",
  "indentation",
  "non-event",
  "ordinance-date",
  "period",
  "schema",
  "sort-date",
  "space-at-conc",
  "tag-definitions",
  "text-type",
]);

export type Topic = z.infer<typeof topicSchema>;
export type ClauseTable = z.infer<typeof clauseTableSchema>;
export type ClauseKind = keyof z.infer<typeof chapter>;
export type Table = z.infer<typeof tableSchema>;
export type TableSyntax = z.infer<typeof syntax>;
export type TypeEntry = z.infer<typeof typeEntry>;
export type Features = z.infer<typeof features>;
export type PayloadKind = z.infer<typeof payloadKind>;
