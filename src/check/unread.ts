import { rowOf } from "../dialects/lookup.js";
import { namesFile } from "../dialects/meanings.js";
import { countedAs, hasPortableForm, tellsOfFamily } from "../dialects/stakes.js";
import { detach } from "../encoding/strings.js";
import type { Structure } from "../syntax/structure.js";
import { localPathOf } from "../values/file-path.js";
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
    const tag = clip(line.tag, 40).replace(/[{}]/g, "");
    const tally = this.tally(line, `${countedAs(rowOf(line, program))}, in the program's own tag ${tag}`);
    if (!tally.remedy && hasPortableForm(line, program)) tally.remedy = "portable";
  }

  /** Gives whether the line holds something about the family. */
  private add(line: Structure): boolean {
    const { byPath } = this;
    const path = byPath.size < MOST_PATHS || byPath.has(line.path) ? line.path : "";
    const entry = byPath.get(path) ?? { path, effect: "harmless", count: 0, line: line.line };
    if (entry.count++ === 0) byPath.set(path, entry);
    const loses = tellsOfFamily(line, this.file.dataset.program);
    if (loses && entry.effect === "harmless") Object.assign(entry, { effect: "loses", line: line.line });
    return loses;
  }

  private tally({ line, payload, isPointer }: Structure, words: string): UnreadTally {
    const { byWords } = this;
    const counted = byWords.size < MOST_PATHS || byWords.has(words) ? words : "line{s} in other tags of the program";
    const example = isPointer ? "" : payload;
    const tally = byWords.get(counted) ?? {
      counted,
      count: 0,
      line,
      example: detach(clip(example, 200)),
      remedy: undefined,
    };
    if (tally.count++ === 0) byWords.set(counted, tally);
    return tally;
  }
}

function isInExtension({ parent }: Structure): boolean {
  return parent !== undefined && (parent.isExtension || isInExtension(parent));
}
