import { percentDecode } from "./file-path.js";

export interface EntryName {
  /** With forward slashes. */
  name: string;
  /** How the archive spells it, if not as a GEDZIP must. */
  misspelling?: "backslash" | "cp437";
}

/** Finds the entry of an archive that a local file's path names. Accents match in either form, since macOS writes them apart. */
export class EntryNames {
  private readonly names: Set<string>;
  private readonly composed = new Map<string, string>();
  private readonly decoded = new Map<string, string>();

  constructor(names: string[]) {
    this.names = new Set(names);
    for (const name of names) {
      this.composed.set(name.normalize(), name);
      if (name.includes("%")) this.decoded.set(percentDecode(name).normalize(), name);
    }
  }

  /** `path` is a FILE's payload with its percent escapes undone. A GEDZIP must give the entry just that name. */
  proper(path: string): string | undefined {
    return this.names.has(path) ? path : this.composed.get(path.normalize());
  }

  /** The entry of a program that left the escapes in its name: "old%20mill.jpg" for "old mill.jpg". */
  escaped(path: string): string | undefined {
    return this.decoded.get(path.normalize());
  }
}
