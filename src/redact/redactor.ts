import { isBookkeeping } from "../dialects/bookkeeping.js";
import { isPrivate } from "../dialects/privacy.js";
import { isKept, prune } from "../subset/prune.js";
import type { ParsedRecord } from "../syntax/record.js";
import { Structure } from "../syntax/structure.js";
import { PRESUMED_DEAD } from "../tree/infer/living.js";
import { isFamilyLink } from "../tree/store/links/family-links.js";
import { NONE } from "../tree/store/none.js";
import { percentDecode } from "../values/file-path.js";
import { clip } from "../values/text.js";
import type { RedactionPlan } from "./plan.js";

export interface Removal {
  line: number;
  record?: string;
  subject?: string;
  path: string;
  /** `hidden`: a person. `removed`: a structure or record. `masked`: a name in its text. */
  action: "hidden" | "removed" | "masked";
  reason: string;
  text: string;
}

/** Most callers only count, so a removal is described on demand, and at once or never. */
export type OnRemoval = (action: Removal["action"], describe: () => Removal) => void;
type Note = (line: Structure, action: Removal["action"], reason: string) => true;

/** A letter and a number tell nothing of a person. Longer numbers can be looked up on the site that issued them. */
const PLAIN_IDENTIFIER = /^@[A-Z]?\d{1,6}@$/;
const CONTACT = /^_?(ADDR|PHONE?|EMAIL|FAX|WWW|URL|USERNAME)$/;
const NO_WORDS = new Set("SEX LANG FORM MIME QUAY LATI LONG TIME VERS CHAR BLOB".split(" "));

/** Cuts each record down to what may stay. */
export class Redactor {
  private readonly plan: RedactionPlan;
  private readonly renamed = new Map<number, string>();
  /** The records whose lines were searched once, and all stayed as they were. A conversion reads each twice. */
  private readonly harmless: Uint8Array;

  constructor(plan: RedactionPlan) {
    const { index } = plan.tree;
    this.plan = plan;
    this.harmless = new Uint8Array(index.recordCount);
    let count = 0;
    for (let record = 0; record < index.recordCount; record++) {
      const xref = index.xref(record);
      if (xref === undefined || PLAIN_IDENTIFIER.test(xref)) continue;
      if (!plan.hidden.has(record) && !plan.bare.has(record) && plan.hiddenNames.mask.mask(xref) === xref) continue;
      do count++;
      while (index.identifiers.isTaken(`@L${count}@`));
      this.renamed.set(record, `@L${count}@`);
    }
  }

  /** Gives undefined for a record that goes whole. */
  redact(parsed: ParsedRecord, record: number, onRemoval?: OnRemoval): ParsedRecord | undefined {
    const { plan } = this;
    const { index } = plan.tree;
    const { root } = parsed;
    const note: Note = (line, action, reason) => {
      this.harmless[record] = 0;
      onRemoval?.(action, () => ({
        line: line.line,
        record: index.xref(record),
        subject: index.subject(record),
        path: line.path,
        action,
        reason,
        text: clip(line.payload, 200),
      }));
      return true;
    };
    if (plan.subset.dropped.has(record))
      return void note(root, "removed", "it is private, names someone hidden, or only what is hidden pointed to it");
    const hidden = plan.hidden.get(record);
    if (hidden) note(root, "hidden", hidden.reason);
    const isBare = hidden !== undefined || plan.bare.has(record);
    if (!this.harmless[record]) {
      // Until something is changed.
      this.harmless[record] = Number(!isBare);
      this.cutLines(root, record, isBare, note);
      if (isBare) root.payload = "";
      else if (!plan.hiddenNames.mask.isEmpty) this.maskUnder(root, record, note);
    }
    if (hidden)
      root.children = [Object.assign(new Structure("NAME", "Living", root.line), { parent: root }), ...root.children];
    if (plan.presumed.has(record)) root.add("NOTE", PRESUMED_DEAD);
    root.xref = this.renamed.get(record) ?? root.xref;
    parsed.pointers = parsed.pointers.filter(isKept);
    parsed.rewritten = [];
    parsed.faults = [];
    return parsed;
  }

  private cutLines(root: Structure, record: number, isBare: boolean, note: Note): void {
    const { plan } = this;
    const { index } = plan.tree;
    const targetOf = (line: Structure): number => index.identifiers.recordOf(index.identifiers.find(line.payload));
    prune(root, (line) => {
      const link = line.isPointer ? index.linkAt(record, line.line) : NONE;
      const target = link !== NONE ? index.to(link) : line.isPointer ? targetOf(line) : NONE;
      const isMember = link !== NONE && isFamilyLink(index, link);
      if (isMember && (isBare || plan.hidden.has(target) || plan.bare.has(target) || isPrivate(line)))
        prune(line, (part) => note(part, "removed", "it is about a link to someone hidden"));
      const reason = isMember ? undefined : isBare ? "it belongs to someone hidden" : this.reasonAgainst(line, target);
      if (reason) return note(line, "removed", reason);
      if (line.isPointer) this.repoint(line, record, target);
      return false;
    });
  }

  private repoint(line: Structure, record: number, target: number): void {
    const isTelling = target === NONE && this.plan.hiddenNames.mask.mask(line.payload) !== line.payload;
    const xref = isTelling ? "@L0@" : this.renamed.get(target);
    if (xref === undefined) return;
    this.harmless[record] = 0;
    line.payload = xref;
  }

  private reasonAgainst(line: Structure, target: number): string | undefined {
    const { hidden } = this.plan;
    const { dropped } = this.plan.subset;
    const { mask } = this.plan.hiddenNames;
    const { tag, parent } = line;
    if (target !== NONE && (hidden.has(target) || dropped.has(target))) return "it points to something hidden";
    if (isPrivate(line)) return "it is marked as private";
    const isContact =
      parent?.parent === undefined &&
      (parent?.tag === "SUBM" ? !/^(NAME|LANG|_G7_HELP)$/.test(tag) : parent?.tag === "HEAD" && CONTACT.test(tag));
    if (isContact) return "it is a detail of the submitter";
    const file = tag === "OBJE" ? percentDecode(line.text("FILE")) : "";
    return file !== "" && mask.mask(file) !== file ? "its file is named for someone hidden" : undefined;
  }

  private maskUnder(structure: Structure, record: number, note: Note): void {
    const { mask, names, near } = this.plan.hiddenNames;
    const { payload, tag } = structure;
    if (
      payload.length > 1 &&
      !structure.isPointer &&
      !NO_WORDS.has(tag) &&
      !isBookkeeping(structure) &&
      !(tag === "DATE" && /^[\dA-Z ]{0,7}\d{4}$/.test(payload))
    ) {
      const isProse = tag !== "DATE" && tag !== "PLAC" && tag !== "NAME" && structure.parent?.tag !== "NAME";
      const text = payload.includes("%") && /%[\dA-F]{2}/i.test(payload) ? percentDecode(payload) : payload;
      const masked = mask.mask(text, names[record], isProse || tag === "NOTE" ? near.get(record) : undefined);
      if (masked !== text) {
        note(structure, "masked", "it names someone hidden");
        structure.payload = masked;
      }
    }
    if (structure.parent && structure.xref !== undefined) {
      this.harmless[record] = 0;
      structure.xref = undefined;
    }
    for (const child of structure.children) this.maskUnder(child, record, note);
  }
}
