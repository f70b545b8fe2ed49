import { isLastingIdentifier } from "../../dialects/bookkeeping.js";
import { detach } from "../../encoding/strings.js";
import type { Dataset } from "../../grammar/dataset.js";
import type { Structure } from "../../syntax/structure.js";
import { displayName, fold } from "../../values/name.js";
import { tidy } from "../../values/text.js";

/** The identifiers that a program keeps from one export to the next. A record number is none. */
export function lastingIds({ children }: Structure): string[] {
  return children
    .filter((line) => isLastingIdentifier(line) && !line.isBlank)
    .map(({ payload }) => detach(payload.trim().toUpperCase()));
}

/** A path without its folders. */
export const fileNameIn = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);

interface Identity {
  text: string;
  /** The text without a person's year of birth or a picture's folder, where it has one. */
  loose: string | undefined;
  /** A picture's whole path, of which the text has only the start. */
  path: string | undefined;
  ids: string[];
  partners: string[];
}

function textsOf(root: Structure): [text: string, loose: string, path?: string] {
  if (root.tag === "INDI") {
    const name = `INDI ${fold(displayName(root.text("NAME")))} `;
    return [name + (/\d{3,4}/.exec(root.first("BIRT")?.text("DATE") ?? "") ?? ""), name];
  }
  const title = root.first("TITL") ?? root.first("NAME") ?? root.first("FILE") ?? root;
  const textOf = (payload: string): string => `${root.tag} ${title.isPointer ? "" : tidy(payload.slice(0, 60))}`;
  const text = textOf(title.payload);
  return title.tag === "FILE" ? [text, textOf(fileNameIn(title.payload)), title.payload] : [text, text];
}

/** What each record of a file is known by, whatever its identifier and its place. */
export class Identities {
  private readonly records = new Map<string, Identity>();

  static async of(dataset: Dataset): Promise<Identities> {
    const identities = new Identities();
    for await (const _ of dataset.scan(({ root }) => identities.add(root)));
    return identities;
  }

  private add(root: Structure): void {
    if (root.xref === undefined || this.records.has(root.xref)) return;
    const partners = root.tag === "FAM" ? [root.text("HUSB"), root.text("WIFE")].map(detach) : [];
    const [text, loose, path] = textsOf(root);
    this.records.set(detach(root.xref), {
      text: detach(text),
      loose: loose === text ? undefined : detach(loose),
      path: path && detach(path),
      ids: lastingIds(root),
      partners,
    });
  }

  xrefs(): Iterable<string> {
    return this.records.keys();
  }

  lastingIds(xref = ""): string[] {
    return this.records.get(xref)?.ids ?? [];
  }

  private spell(xref: string, textOf: (record: Identity) => string, isPartner = false): string {
    const record = this.records.get(xref);
    if (!record) return "";
    const partners = isPartner ? [] : record.partners.map((partner) => this.spell(partner, textOf, true));
    return record.ids[0] ?? [textOf(record), ...partners].join("+");
  }

  /** A lasting identifier; or else a name and year of birth, a family's partners, or a title. */
  describe(xref = ""): string {
    return this.spell(xref, ({ text }) => text);
  }

  /** As if no one had a year of birth, and no picture a folder. */
  describeLoosely(xref = ""): string {
    return this.spell(xref, ({ text, loose }) => loose ?? text);
  }

  /** What tells a record from its namesakes: a year of birth, those of both partners, or a path. Many have nothing. */
  distinguish(xref = ""): string | undefined {
    const record = this.records.get(xref);
    if (!record || record.ids.length > 0) return undefined;
    const parts = record.partners.length > 0 ? record.partners.map((partner) => this.records.get(partner)) : [record];
    const isDistinct = parts.every((part) => !part || part.loose !== undefined || part.ids.length > 0);
    return isDistinct ? (record.path ?? this.describe(xref)) : undefined;
  }
}
