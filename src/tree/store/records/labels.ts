import type { Structure } from "../../../syntax/structure.js";
import { displayName } from "../../../values/name.js";
import { clip, tidy } from "../../../values/text.js";
import type { LinkKind } from "../links/link-kinds.js";
import { NONE } from "../none.js";
import type { Texts } from "../tables/texts.js";

/** What describing a record needs of the index. */
interface Labelled {
  tag(record: number): string;
  label(record: number, part?: number): string;
  firstLink(record: number): number;
  endLink(record: number): number;
  kind(link: number): LinkKind;
  toSoFar(link: number): number;
}

/** The events whose first date follows the name in a person's label. */
export const LABEL_DATES = ["BIRT", "DEAT"];

export function isInLabel(event: Structure): boolean {
  return (event.tag === "BIRT" || event.tag === "DEAT") && event.parent?.first(event.tag) === event;
}

const dateOf = (person: Structure, tag: string): string | undefined => person.first(tag)?.first("DATE")?.payload;

/** Keeps the texts from which a finding names its record. They are put into words only if a finding needs them. */
export function keepLabel(root: Structure, texts: Texts): number {
  if (root.tag === "FAM" || root.tag === "HEAD") return 0;
  if (root.tag === "INDI") {
    return texts.add(root.first("NAME")?.payload ?? "", dateOf(root, "BIRT"), dateOf(root, "DEAT"));
  }
  if (root.tag === "REPO" || root.tag === "SUBM") return texts.add((root.first("NAME") ?? root).payload);
  const file = root.first("FILE");
  return texts.add((root.first("TITL") ?? root.first("NAME") ?? file?.first("TITL") ?? file ?? root).payload);
}

function yearOf(date: string): string {
  const year = (/(?<!\d)\d{3,4}(?!\d)/.exec(date) ?? /(?<!\d)\d+(?= ?B\.?C|\s*$)/i.exec(date))?.[0];
  return year ? year + (/B\.?C/i.test(date) ? " BCE" : "") : "";
}

const shownName = (name = ""): string => clip(displayName(name), 80);

export function personName(index: Labelled, record: number): string {
  return shownName(index.label(record));
}

function describeFamily(index: Labelled, family: number): string | undefined {
  const names: string[] = [];
  // Partners come early. Looking no further keeps a family with a finding for each of many children linear.
  const end = Math.min(index.endLink(family), index.firstLink(family) + 100);
  for (let link = index.firstLink(family); link < end && names.length < 2; link++) {
    const { role } = index.kind(link);
    const partner = role === "HUSB" || role === "WIFE" ? index.toSoFar(link) : NONE;
    const name = partner !== NONE && personName(index, partner);
    if (name) names.push(name);
  }
  return names.length > 0 ? `Family of ${names.join(" and ")}` : undefined;
}

/** "Ada Quill (1871–1903)", "Family of Ada Quill and Tom Fenn", or a title. */
export function describeRecord(index: Labelled, record: number): string | undefined {
  const tag = index.tag(record);
  if (tag === "FAM") return describeFamily(index, record);
  if (tag !== "INDI") return clip(tidy(index.label(record))) || undefined;
  return describePerson(index.label(record), index.label(record, 1), index.label(record, 2));
}

export function describePerson(written = "", birth = "", death = ""): string | undefined {
  const name = shownName(written);
  const [born, died] = [yearOf(birth), yearOf(death)];
  const life = born && died ? `${born}–${died}` : born ? `b. ${born}` : died && `d. ${died}`;
  return life ? `${name || "Unnamed"} (${life})` : name || undefined;
}

export const personIn = (root: Structure): string | undefined =>
  root.tag === "INDI"
    ? describePerson(root.first("NAME")?.payload, dateOf(root, "BIRT"), dateOf(root, "DEAT"))
    : undefined;

export function exporterOf(header: Structure): string | undefined {
  const source = header.first("SOUR");
  const name = source?.text("NAME") || source?.payload.trim();
  return name ? clip(tidy(`${name} ${source?.text("VERS").replace(name, "")}`)) : undefined;
}
