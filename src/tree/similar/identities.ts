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

function descriptionOf(root: Structure): string {
  if (root.tag === "INDI")
    return `${fold(displayName(root.text("NAME")))} ${/\d{3,4}/.exec(root.first("BIRT")?.text("DATE") ?? "") ?? ""}`;
  const title = root.first("TITL") ?? root.first("NAME") ?? root.first("FILE") ?? root;
  return title.isPointer ? "" : tidy(title.payload.slice(0, 60));
}

/** What each record of a file is known by, whatever its identifier and its place. */
export class Identities {
  private readonly records = new Map<string, { text: string; ids: string[]; partners: string[] }>();

  static async of(dataset: Dataset): Promise<Identities> {
    const identities = new Identities();
    for await (const _ of dataset.scan(({ root }) => identities.add(root)));
    return identities;
  }

  private add(root: Structure): void {
    if (root.xref === undefined || this.records.has(root.xref)) return;
    const partners = root.tag === "FAM" ? [root.text("HUSB"), root.text("WIFE")].map(detach) : [];
    this.records.set(detach(root.xref), {
      text: detach(`${root.tag} ${descriptionOf(root)}`),
      ids: lastingIds(root),
      partners,
    });
  }

  lastingIds(xref = ""): string[] {
    return this.records.get(xref)?.ids ?? [];
  }

  /** A lasting identifier; or else a name and year of birth, a family's partners, or a title. */
  describe(xref = "", isPartner = false): string {
    const { text = "", ids = [], partners = [] } = this.records.get(xref) ?? {};
    return ids[0] ?? [text, ...(isPartner ? [] : partners.map((partner) => this.describe(partner, true)))].join("+");
  }
}
