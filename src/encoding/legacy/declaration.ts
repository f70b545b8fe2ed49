import { findCodec, WINDOWS_1252 } from "../code-pages.js";
import type { Codec } from "../codec.js";
import { type Page, systemOf } from "./page-table.js";

/** What a header says of its encoding. */
export interface EncodingHints {
  char: string;
  /** CHAR.VERS, which some programs use for the number of the code page. */
  vers: string;
  /** The first subtag of HEAD.LANG. */
  language: string | undefined;
}

/** The encoding that a file is read in unless its text shows otherwise. */
export type Declaration =
  /** The header names just this encoding. */
  | { kind: "exact"; codec: Codec }
  /** The header names a system, such as ANSI, whose code page differs by country. This is its Western page. */
  | { kind: "system"; codec: Codec; system: Page["system"] }
  /** The header names nothing that has these bytes. Windows-1252 is by far the commonest encoding of such files. */
  | { kind: "none"; codec: Codec };

export function declarationOf({ char, vers }: EncodingHints): Declaration {
  const number = /(?<!\d)\d{3,4}(?!\d)/.exec(vers)?.[0];
  const numbered = number && findCodec(`cp${number}`);
  if (numbered) return { kind: "exact", codec: numbered };
  const codec = findCodec(char);
  if (!codec || codec.mark || codec.name === "ASCII") return { kind: "none", codec: WINDOWS_1252 };
  const system = systemOf(char);
  return system ? { kind: "system", codec, system } : { kind: "exact", codec };
}
