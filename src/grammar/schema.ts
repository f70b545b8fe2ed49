import type { Structure } from "../syntax/structure.js";
import { CALENDARS } from "../values/dates/calendars.js";
import type { Spec, StructureType } from "./spec.js";
import { slotAt } from "./tag-paths.js";

export const STANDARD_URI = "https://gedcom.io/terms/v7/";

/** Whether a version has a structure, a calendar, a month or a value of this name, which is the end of its URI. */
function definesTerm({ types }: Spec, name: string): boolean {
  const [, kind, own = ""] = /^(cal|month|enum)-(?:ADOP-(?=HUSB$|WIFE$))?(.*)/.exec(name) ?? [];
  if (kind === "cal") return CALENDARS.has(own);
  if (kind === "month") return [...CALENDARS.values()].some(({ months }) => months.includes(own));
  if (kind === "enum") return [...types.values()].some(({ set }) => set?.values.has(own));
  return types.has(name);
}

/** Whether a URI is on the standard's own site, and yet names nothing that a tag could stand for in this version. */
export function isFalseStandardUri(uri: string, spec: Spec): boolean {
  if (uri.startsWith(STANDARD_URI)) return !definesTerm(spec, uri.slice(STANDARD_URI.length));
  return /^https?:\/\/(www\.)?gedcom\.io\//i.test(uri);
}

/** What a header's SCHMA, or a config, says of the extension tags. */
export class Schema {
  readonly documented = new Set<string>();
  /** Extension tags that stand for standard structure types. */
  readonly relocated = new Map<string, StructureType>();
  /** The tags that a config names, each with its type where it is a pointer, since 5.x has two forms of some. */
  readonly configured = new Map<string, StructureType | undefined>();
  /** Extension tags that stand for standard calendars and months. */
  readonly aliases = new Map<string, string>();

  constructor(header: Structure | undefined, spec: Spec) {
    const definitions = spec.types.has("SCHMA") ? header?.first("SCHMA")?.all("TAG") : undefined;
    for (const { payload } of definitions ?? []) {
      const [tag = "", uri = ""] = payload.split(" ", 2);
      // A tag with two meanings cannot be held to either.
      if (this.documented.has(tag)) this.relocated.delete(tag);
      else if (tag.startsWith("_") && uri.startsWith(STANDARD_URI))
        this.define(tag, uri.slice(STANDARD_URI.length), spec);
      this.documented.add(tag);
    }
  }

  private define(tag: string, name: string, spec: Spec): void {
    const type = spec.types.get(name);
    if (type && type !== spec.root && name !== "HEAD" && name !== "TRLR") this.relocated.set(tag, type);
    else if (/^(cal|month)-/.test(name)) this.aliases.set(tag, name.slice(name.indexOf("-") + 1));
  }

  /** Has each tag stand for the structure at a path, whatever the header says, if this version has one there. */
  relocate(extensions: Record<string, string>, spec: Spec): void {
    for (const [tag, path] of Object.entries(extensions)) {
      const slot = slotAt(spec, path);
      this.documented.add(tag);
      this.configured.set(tag, slot?.pointerType);
      if (slot) this.relocated.set(tag, slot.type);
    }
  }

  /** The standard type that an extension tag stands for. */
  typeOf(tag: string, isPointer: boolean): StructureType | undefined {
    if (this.relocated.size === 0) return undefined;
    return (isPointer && this.configured.get(tag)) || this.relocated.get(tag);
  }

  /** Why a relocated structure cannot be the standard one that its tag stands for. */
  misuseOf(structure: Structure): "as-record" | "as-substructure" | "unmarked" | undefined {
    const type = this.relocated.size > 0 ? this.relocated.get(structure.tag) : undefined;
    if (!type) return undefined;
    if (type.name.startsWith("record-")) return structure.parent && "as-substructure";
    if (!structure.parent) return "as-record";
    return type.name === "NOTE-TRAN" && !structure.text("LANG") && !structure.text("MIME") ? "unmarked" : undefined;
  }

  /** The standard tag that a record with this tag counts as. */
  recordTag(tag: string): string {
    const type = this.relocated.size > 0 ? this.relocated.get(tag) : undefined;
    return type?.name.startsWith("record-") ? type.tag : tag;
  }
}
