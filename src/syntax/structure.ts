import { Ascii } from "../encoding/ascii.js";
import { unitOf } from "../encoding/strings.js";
import { type Tag, tagOf } from "./tag-cache.js";
import { pathOf } from "./tag-path.js";

const NO_CHILDREN: readonly Structure[] = [];

/** Facts about a structure that few have, as bits of `Structure.flags`. */
export enum Flag {
  /** A fault in its line is already reported, so its payload is not judged again. */
  damaged = 1,
  /** The reader made it, to hold text that had no line of its own. */
  synthetic = 2,
  continued = 4,
  concatenated = 8,
  /** Past its first character, the payload has an at sign that 5.x doubles and 7.0 does not. */
  escaped = 16,
  /** Conversion has taken it out; it is not written. */
  removed = 32,
  /** Its payload is already in the target version's form. */
  converted = 64,
  /** It is kept for 7.0, and other lines already show all that it says. */
  shown = 128,
  /** A CONT or CONC at the wrong level was joined to its payload, which is therefore not judged. */
  misjoined = 256,
  /** A conversion's steps have been applied to it. */
  stepped = 512,
  /** The payload has an escape that is no calendar, such as `@#LINK@`. It is written again as text. */
  oddEscape = 1024,
}

/** One line with its continuations and substructures. */
export class Structure {
  readonly tag: string;
  readonly tagNumber: number;
  xref: string | undefined;
  /** With CONT and CONC joined and `@@` undone. A pointer keeps its at signs. */
  payload: string;
  isPointer: boolean;
  parent: Structure | undefined;
  children: readonly Structure[];
  flags: number;
  /** The level as written, which may skip. */
  level: number;
  line: number;
  tagColumn: number;
  /** Where the payload begins, and where its first line ends. */
  column: number;
  endColumn: number;
  /** Where CONC cut the payload, so that a payload that stays the same is cut at the same places. */
  cuts: { payload: string; offsets: number[]; lines: number[] } | undefined;

  constructor(tag: string, payload = "", line = 0, known: Tag = tagOf(tag)) {
    this.tag = known.name;
    this.tagNumber = known.number;
    this.xref = undefined;
    this.payload = payload;
    this.isPointer = false;
    this.parent = undefined;
    this.children = NO_CHILDREN;
    this.flags = 0;
    this.level = 0;
    this.line = line;
    this.tagColumn = 1;
    this.column = 1;
    this.endColumn = 1;
    this.cuts = undefined;
  }

  has(flags: number): boolean {
    return (this.flags & flags) !== 0;
  }

  get isExtension(): boolean {
    return this.tag.charCodeAt(0) === Ascii.underscore;
  }

  /** Whether this or any structure above it is an extension. */
  get isInExtension(): boolean {
    return /(^|\.)_/.test(this.path);
  }

  get isBlank(): boolean {
    const { payload } = this;
    return payload === "" || (unitOf(payload, 0) <= Ascii.space && payload.trim() === "");
  }

  /** The tags from the record down, such as INDI.BIRT.DATE. */
  get path(): string {
    return pathOf(this).text;
  }

  get record(): Structure {
    return this.parent ? this.parent.record : this;
  }

  first(tag: string): Structure | undefined {
    const { children } = this;
    for (let at = 0; at < children.length; at++) {
      const child = children[at] as Structure;
      if (child.tag === tag && !child.has(Flag.removed)) return child;
    }
    return undefined;
  }

  all(tag: string): Structure[] {
    return this.children.filter((child) => child.tag === tag && !child.has(Flag.removed));
  }

  /** The trimmed payload of the first substructure with this tag, or "". */
  text(tag: string): string {
    return this.first(tag)?.payload.trim() ?? "";
  }

  append(child: Structure): Structure {
    child.parent = this;
    if (this.children.length === 0) this.children = [child];
    else (this.children as Structure[]).push(child);
    return child;
  }

  /** As `append`, for the reader. Most lists are short, and a push would make room for sixteen more. */
  adopt(child: Structure): void {
    const { children } = this;
    child.parent = this;
    if (children.length === 0) this.children = [child];
    else if (children.length === 1) this.children = [children[0] as Structure, child];
    else if (children.length === 2) this.children = [children[0] as Structure, children[1] as Structure, child];
    else (children as Structure[]).push(child);
  }

  add(tag: string, payload = ""): Structure {
    return this.append(new Structure(tag, payload, this.line));
  }

  rename(tag: string): void {
    const { name, number } = tagOf(tag);
    const renamed = this as { tag: string; tagNumber: number };
    renamed.tag = name;
    renamed.tagNumber = number;
  }

  remove(): void {
    this.flags |= Flag.removed;
  }

  /** Hangs this structure's content under `parent`, and leaves itself behind as removed. */
  moveTo(parent: Structure): Structure {
    const moved = parent.append(Object.assign(new Structure(this.tag), this));
    for (const child of moved.children) child.parent = moved;
    this.remove();
    return moved;
  }
}

/** Whether a structure will be written: neither it nor any above it is removed. */
export function isLive(structure: Structure | undefined): boolean {
  return !!structure && !structure.has(Flag.removed) && (!structure.parent || isLive(structure.parent));
}
