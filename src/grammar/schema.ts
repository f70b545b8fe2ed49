import type { Structure } from "../syntax/structure.js";
import type { Spec, StructureType } from "./spec.js";

export const STANDARD_URI = "https://gedcom.io/terms/v7/";

/** What a header's SCHMA says of the extension tags. */
export class Schema {
  readonly documented = new Set<string>();
  /** Extension tags that stand for standard structure types. */
  readonly relocated = new Map<string, StructureType>();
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
