import { rowOf } from "../dialects/lookup.js";
import { namesFile } from "../dialects/meanings.js";
import { countedAs, hasPortableForm, type Label, tellsOfFamily, UNKNOWN_LABEL } from "../dialects/stakes.js";
import { detach } from "../encoding/strings.js";
import type { Structure } from "../syntax/structure.js";
import { localPathOf } from "../values/file-path.js";
import { rememberedBy } from "../values/remembered.js";
import { clip } from "../values/text.js";
import type { FileContext } from "./context.js";
import type { Checks } from "./rule.js";

/** The lines at one tag path that are legal, but that another program may not read or cannot follow. */
export interface Unread {
  path: string;
  /** `loses` if any of them holds something about the family. */
  effect: "loses" | "harmless";
  count: number;
  /** The first line that has that effect. */
  line: number;
}

/** Those of them that hold something about the family, by what they are. */
export interface UnreadTally {
  counted: string;
  count: number;
  line: number;
  /** The first one's value. */
  example: string;
  /** What brings them along: a portable copy, or one that packs or links the pictures. */
  remedy: "portable" | "media" | undefined;
}

/** A damaged file may have any number of tags. The lines past these are counted under the path "". */
const MOST_PATHS = 10_000;
/** So many of a tag's lines show whether it holds words. */
const MOST_SAMPLED = 100;
const LONGEST_EXAMPLE = 500;
const countedFor = rememberedBy(
  (tag, row: Label) => `${countedAs(row)}, in the program's own tag ${clip(tag, 40).replace(/[{}]/g, "")}`,
);
const PICTURES = "picture{s} or other file{s} on the owner's computer";
const isLocal = (text: string): boolean => localPathOf(text.trim()) !== undefined;

/** Counts programs' own tags, and the pictures that do not travel with the file. None of them is a finding. */
export class UnreadLines {
  private readonly file: FileContext;
  private readonly byPath = new Map<string, Unread>();
  private readonly byWords = new Map<string, UnreadTally>();

  constructor(file: FileContext) {
    this.file = file;
  }

  readonly checks: Checks = {
    select: ({ tag }) => tag === "FILE",
    structure: (line) => this.visitFile(line),
    untyped: (line) => (line.isExtension ? this.visitExtension(line) : this.visitFile(line)),
  };

  get entries(): Unread[] {
    return [...this.byPath.values()];
  }

  get tallies(): UnreadTally[] {
    return [...this.byWords.values()];
  }

  private visitFile(line: Structure): void {
    if (line.parent?.tag !== "OBJE" || !namesFile(line) || this.file.surroundings.archive) return;
    if (isInExtension(line) || !isLocal(line.payload)) return;
    if (this.add(line)) this.tally(line, PICTURES).remedy = "media";
  }

  private visitExtension(line: Structure): void {
    if (isInExtension(line) || !this.add(line)) return;
    const { program } = this.file.dataset;
    const tally = this.tally(line, countedFor(line.tag, rowOf(line, program) ?? UNKNOWN_LABEL));
    if (!tally.remedy && tally.count <= MOST_SAMPLED && hasPortableForm(line, program)) tally.remedy = "portable";
  }

  /** Gives whether the line holds something about the family. */
  private add(line: Structure): boolean {
    const entry = this.byPath.get(line.path) ?? this.startEntry(line);
    const loses = tellsOfFamily(line, this.file.dataset.program);
    entry.count++;
    if (loses && entry.effect === "harmless") Object.assign(entry, { effect: "loses", line: line.line });
    return loses;
  }

  private startEntry({ path: own, line }: Structure): Unread {
    const path = this.byPath.size < MOST_PATHS ? own : "";
    const entry = this.byPath.get(path) ?? { path, effect: "harmless", count: 0, line };
    this.byPath.set(path, entry);
    return entry;
  }

  private tally(line: Structure, words: string): UnreadTally {
    const tally = this.byWords.get(words) ?? this.startTally(line, words);
    tally.count++;
    return tally;
  }

  private startTally({ line, payload, isPointer }: Structure, words: string): UnreadTally {
    const counted = this.byWords.size < MOST_PATHS ? words : "line{s} in other tags of the program";
    const example = isPointer ? "" : detach(clip(payload, LONGEST_EXAMPLE));
    const tally = this.byWords.get(counted) ?? { counted, count: 0, line, example, remedy: undefined };
    this.byWords.set(counted, tally);
    return tally;
  }
}

function isInExtension({ parent }: Structure): boolean {
  return parent !== undefined && (parent.isExtension || isInExtension(parent));
}
