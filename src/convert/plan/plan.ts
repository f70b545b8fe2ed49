import { isMarkedPreferred } from "../../dialects/marks.js";
import { namesFile } from "../../dialects/meanings.js";
import { detach } from "../../encoding/strings.js";
import { loadSpec } from "../../grammar/compile.js";
import type { Dataset } from "../../grammar/dataset.js";
import { hasNoPixels, matchesForm } from "../../grammar/prose.js";
import type { Spec } from "../../grammar/spec.js";
import type { ParsedRecord } from "../../syntax/record.js";
import type { Structure } from "../../syntax/structure.js";
import { PlaceholderEvents } from "../../tree/infer/placeholder-events.js";
import { sourceGraph } from "../../tree/store/links/cycles.js";
import { touched } from "../../tree/store/links/family-links.js";
import { NONE } from "../../tree/store/none.js";
import { RecordIndex } from "../../tree/store/records/record-index.js";
import { ownerOfLinks } from "../../tree/store/records/split-records.js";
import { fateOfRecord, keepUsed } from "../portable/records.js";
import type { SourceKind } from "../route.js";
import { routeOf, sourceKindOf } from "../route.js";
import { copyOf, isHollow } from "../structures.js";
import { Blobs } from "./blobs.js";
import { FamilyPlan } from "./family-plan.js";
import { isLegalIdentifier, isPlainIdentifier, Namer } from "./namer.js";
import { PlaceRecords } from "./place-records.js";
import { suppliedName } from "./supplied-name.js";

/** The target tag of a record that has no standard place in the target version. */
export const NO_PLACE = "_";

export const TEXT_RECORDS: string[] = ["TITL", "AUTH", "PUBL", "TEXT"];

/** Whether each place in a structure either has a FORM of its own that fits, or fits the header's. */
function placesMatch(structure: Structure, headerForm: string): boolean {
  if (structure.tag === "PLAC" && !structure.isBlank) {
    const own = structure.first("FORM")?.isPointer ? "" : structure.text("FORM");
    if (!(own !== "" && matchesForm(structure.payload, own)) && !matchesForm(structure.payload, headerForm))
      return false;
  }
  return structure.children.every((child) => placesMatch(child, headerForm));
}

/** What the first pass learns, so that the second can write each record as it comes. */
export interface Plan {
  source: SourceKind;
  target: Spec;
  /** The version that the first stage writes: 7.0 for a portable copy, and else the target. */
  firstTarget: Spec;
  isPortable: boolean;
  /** The records that become notes: pictures with no file, and in a portable copy a program's own records with words. */
  notes: Set<number>;
  /** A program's own records of which a portable copy needs nothing. */
  needless: Set<number>;
  /** For a portable copy, whose notes name people: the names of those who have one only once they are converted. */
  suppliedNames: Map<number, string>;
  places: PlaceRecords;
  /** The media records that are marked as the preferred picture of whoever points to them. */
  preferredMedia: Set<number>;
  index: RecordIndex;
  namer: Namer;
  families: FamilyPlan;
  blobs: Blobs;
  placeholders: PlaceholderEvents;
  /** The records that are a source's title or the like, and whose content goes to each source that points to them. */
  texts: Map<number, Structure>;
  /** Whether no pointer leads to a record, but for those at a path. */
  isUnreferenced(record: number, except?: string): boolean;
  /** The standard tag that each record counts as after the first stage, its extension tag, or NO_PLACE. */
  targetTags: string[];
  /** The first header, wherever it stands. */
  header: { root: Structure; record: number; lastLine: number; lines: Map<number, string> } | undefined;
  /** The file's only submitter, or NONE. */
  submitter: number;
  /** The lines of pointers that close a circle. */
  cycleLines: Set<number>;
  withoutPixels: Set<number>;
  /** False if the target holds places to the header's FORM, and one does not fit it. */
  placesMatchHeader: boolean;
}

/** A conversion must not create a circle of sources and media. One that a 7.0 file already has is left alone. */
const forbidsCycles = ({ severities }: Spec): boolean => severities["pointer-cycle"] !== "off";

interface PlanChoices {
  unpacksBlobs: boolean;
  keepsLabels: boolean;
  placeholderEvents?: Set<string>;
  wholeFile?: PlaceholderEvents;
  isPortable: boolean;
}

export async function makePlan(
  dataset: Dataset,
  finalTarget: Spec,
  { unpacksBlobs, keepsLabels, placeholderEvents, wholeFile, isPortable }: PlanChoices,
): Promise<Plan> {
  const target = isPortable ? loadSpec("7.0") : finalTarget;
  const index = new RecordIndex(dataset, keepsLabels || isPortable);
  const [notes, needless] = [new Set<number>(), new Set<number>()];
  const isLegal = (xref: string): boolean => (isPortable ? isPlainIdentifier(xref) : isLegalIdentifier(xref, target));
  const [families, blobs] = [new FamilyPlan(index), new Blobs()];
  const placeholders = new PlaceholderEvents(placeholderEvents);
  // The header is converted first, so the report needs its lines before the second pass has read them.
  const lines = new Map<number, string>();
  const texts = new Map<number, Structure>();
  const suppliedNames = new Map<number, string>();
  const places = new PlaceRecords();
  const preferredMedia = new Set<number>();
  const targetTags: string[] = [];
  const withoutPixels = new Set<number>();
  const illegal = new Set<number>();
  const singles = new Set<string>();
  let header: Plan["header"];
  let headerForm: string | undefined;
  let placesMatchHeader = true;

  const targetTagOf = (root: Structure, record: number): string => {
    const written = index.tag(record);
    const lacksFile = written === "OBJE" && !root.children.some(namesFile) && !blobs.has(record);
    if (lacksFile && root.tag === written && !root.first("BLOB") && !isHollow(root)) notes.add(record);
    const isNote = written === "NOTE" || written === "SNOTE" || notes.has(record);
    const tag = isNote ? (target.root.slots.has("SNOTE") ? "SNOTE" : "NOTE") : written;
    const slot = target.root.slots.get(tag);
    if (!slot) return tag.startsWith("_") ? tag : NO_PLACE;
    if (lacksFile && !isNote) return NO_PLACE;
    if (slot.max > 1) return slot.tag;
    const isFirst = !singles.has(tag);
    singles.add(tag);
    return isFirst && tag !== "TRLR" ? tag : NO_PLACE;
  };

  const learn = (parsed: ParsedRecord): void => {
    const { root } = parsed;
    const owner = ownerOfLinks(root, index);
    const record = index.add(parsed, owner);
    if (owner === NONE) placeholders.add(root);
    else families.merge(root, record, owner);
    if (root.tag === "HEAD" && !header) {
      header = { root, record, lastLine: parsed.lastLine, lines };
      const named = finalTarget.features.placesMatchForm ? root.all("PLAC").flatMap((place) => place.all("FORM")) : [];
      headerForm = named[0]?.payload;
      placesMatchHeader = named.length === 0 || (named.length === 1 && record === 0);
    }
    if (!header) for (const line of lines.keys()) if (line <= parsed.lastLine) lines.delete(line);
    if (headerForm !== undefined) placesMatchHeader &&= placesMatch(root, headerForm);
    if (root.xref !== undefined && owner === NONE && !isLegal(root.xref)) illegal.add(record);
    if (root.tag === "FAM" || root.tag === "INDI") families.collect(parsed, record);
    else if (
      TEXT_RECORDS.includes(root.tag) &&
      !root.isBlank &&
      parsed.pointers.every(({ tag }) => !TEXT_RECORDS.includes(tag))
    )
      texts.set(record, copyOf(root));
    else if (root.tag === "OBJE" && [root, ...root.all("FILE")].some(isMarkedPreferred)) preferredMedia.add(record);
    else if (root.isExtension) places.add(root, record);
    const name = isPortable && root.tag === "INDI" ? suppliedName(root) : undefined;
    if (name !== undefined) suppliedNames.set(record, detach(name));
    if (unpacksBlobs) blobs.collect(root, record, dataset.spec.types.has("EOBJ"));
    if (hasNoPixels(root)) withoutPixels.add(record);
    const targetTag = targetTagOf(root, record);
    targetTags.push(targetTag);
    const fate = isPortable && targetTag.startsWith("_") ? fateOfRecord(root, dataset) : undefined;
    if (fate) (fate === "note" ? notes : needless).add(record);
  };
  const keepLine = (line: number, text: string): void => void (header ?? lines.set(line, text));
  for await (const _ of dataset.scan(learn, keepsLabels ? keepLine : undefined));
  index.resolve();
  blobs.complete(index);
  const namer = new Namer(index, isLegal, isPortable || target.features.sizes !== undefined, illegal);
  const source = sourceKindOf(dataset.spec, header?.root);
  await families.complete(dataset, namer, {
    hasFamilyAssociates: target.root.slots.get("FAM")?.type.slots.has("ASSO") === true,
    statesPedigrees: isPortable || (target.types.has("PHRASE") && routeOf(source, target).translatesProgramTags),
  });

  const cycleLines = new Set<number>();
  const graph = forbidsCycles(target) && !forbidsCycles(dataset.spec) ? sourceGraph(index, "OBJE") : undefined;
  for (const edge of graph?.cyclicEdges() ?? []) {
    const link = graph?.link(edge) ?? 0;
    if (index.tag(index.from(link)) === "OBJE") cycleLines.add(index.lineOf(link));
  }
  const submitter = targetTags.indexOf("SUBM") === targetTags.lastIndexOf("SUBM") ? targetTags.indexOf("SUBM") : NONE;
  const referred = new Map<string, Uint8Array>();
  const isUnreferenced = (record: number, except = ""): boolean => {
    const marks = referred.get(except) ?? touched(index, (link) => index.kind(link).path !== except, false);
    referred.set(except, marks);
    return marks[record] === 0;
  };
  for (const record of texts.keys()) {
    if (isUnreferenced(record) || !isUnreferenced(record, `SOUR.${index.tag(record)}`)) texts.delete(record);
  }
  if (needless.size > 0) keepUsed({ needless, notes, index }, dataset.program);
  return {
    source,
    target: finalTarget,
    firstTarget: target,
    isPortable,
    notes,
    needless,
    suppliedNames,
    places,
    preferredMedia,
    index,
    namer,
    families,
    blobs,
    placeholders: wholeFile ?? placeholders,
    texts,
    isUnreferenced,
    targetTags,
    header,
    submitter,
    cycleLines,
    withoutPixels,
    placesMatchHeader,
  };
}
