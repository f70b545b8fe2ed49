import { ORIGINAL_VALUE } from "../convert/round-trip/marks.js";
import { isPrivate } from "../dialects/marks.js";
import { holdsName, tellsHowToReach } from "../dialects/meanings.js";
import { privateTextOf } from "../dialects/programs.js";
import { asRewritten, prune } from "../subset/prune.js";
import type { ParsedRecord } from "../syntax/record.js";
import { Structure } from "../syntax/structure.js";
import { isFamilyLink } from "../tree/store/links/family-links.js";
import { NONE } from "../tree/store/none.js";
import { RecordMarks } from "../tree/store/tables/record-marks.js";
import { clip } from "../values/text.js";
import { pictureOf } from "./pictures.js";
import type { RedactionPlan } from "./plan.js";
import type { NoteRemoval, Removal, RemovalKind } from "./removal.js";
import { REMOVALS } from "./removal.js";
import { Scrubber } from "./scrubber.js";
import { EMAIL_MASK } from "./text/masks.js";
import { NO_SETTING } from "./text/mentions.js";
import { withoutEmail } from "./text/owner-traces.js";

/** Most callers only count, so a removal is described on demand, and at once or never. */
export type OnRemoval = (action: Removal["action"], kind: RemovalKind | undefined, describe: () => Removal) => void;

/**
 * A letter and a number tell nothing of a person, nor does the count that a conversion adds where two records share them.
 * Longer numbers can be looked up on the site that issued them.
 */
const PLAIN_IDENTIFIER = /^@[A-Z]?\d{1,6}(_\d{1,3})?@$/;
/** How much of a removed text a report quotes. */
const LONGEST_QUOTE = 200;
const LANGUAGE_TAG = /^[a-z]{2,3}(-[a-z\d]{2,4}){0,3}$/i;
const HIDDEN_NAME = "Living";

/** Cuts each record down to what may stay. */
export class Redactor {
  private readonly plan: RedactionPlan;
  private readonly privateText: RegExp | undefined;
  private readonly renamed = new Map<number, string>();
  /** The records whose lines were searched once, and all stayed as they were. A conversion reads each twice. */
  private readonly harmless = new RecordMarks();
  private isChanged = false;

  constructor(plan: RedactionPlan) {
    const { index, dataset } = plan.subset.tree;
    this.plan = plan;
    this.privateText = privateTextOf(dataset.program);
    const { identifiers } = index;
    let count = 0;
    for (let record = 0; record < index.recordCount; record++) {
      const xref = index.xref(record);
      if (xref === undefined || PLAIN_IDENTIFIER.test(xref) || this.renamed.has(record)) continue;
      if (!plan.isBare(record) && !this.namesHidden(xref)) continue;
      do count++;
      while (identifiers.isTaken(`@L${count}@`));
      // Records that share an identifier share the new one too, so that the conversion can still tell them apart.
      const sharers = identifiers.hasSharers ? identifiers.sharersOf(identifiers.find(xref)) : undefined;
      for (const each of sharers?.includes(record) ? sharers : [record]) this.renamed.set(each, `@L${count}@`);
    }
  }

  private namesHidden(text: string): boolean {
    return this.plan.finder.find(text, [], () => NO_SETTING).length > 0;
  }

  /** Gives undefined for a record that goes whole. */
  redact(parsed: ParsedRecord, record: number, onRemoval?: OnRemoval): ParsedRecord | undefined {
    const { subset, people, reasons } = this.plan;
    const { index } = subset.tree;
    const { root } = parsed;
    const report = (
      line: Structure,
      action: Removal["action"],
      kind: RemovalKind | undefined,
      reason: string,
    ): true => {
      this.isChanged = true;
      onRemoval?.(action, kind, () => ({
        line: line.line,
        record: index.xref(record),
        subject: index.subject(record),
        path: line.path,
        action,
        kind,
        reason,
        text: clip(line.payload, LONGEST_QUOTE),
      }));
      return true;
    };
    const note: NoteRemoval = (line, action, kind) => report(line, action, kind, REMOVALS[kind]);
    if (subset.isLeftOut(record))
      return void note(root, "removed", subset.without.takes(root) ? "omitted" : (reasons.get(record) ?? "unused"));
    const hidden = people.hidden.get(record);
    if (hidden) report(root, "hidden", undefined, hidden.reason);
    if (!this.harmless.has(record)) this.cut(root, record, note);
    if (hidden)
      root.children = [
        Object.assign(new Structure("NAME", HIDDEN_NAME, root.line), { parent: root }),
        ...root.children,
      ];
    const presumption = people.presumed.get(record);
    if (presumption) root.add("NOTE", presumption);
    root.xref = this.renamed.get(subset.ownerOf(record)) ?? root.xref;
    return asRewritten(parsed);
  }

  private cut(root: Structure, record: number, note: NoteRemoval): void {
    const isBare = this.plan.isBare(record);
    this.isChanged = isBare;
    if (root.tag === "SUBM" || root.tag === "HEAD") this.hideSubmitter(root, note);
    this.cutLines(root, record, isBare, note);
    this.plan.subset.without.cut(root, (line) => note(line, "removed", "omitted"));
    if (isBare) root.payload = "";
    else new Scrubber(this.plan, record, this.privateText, note).scrub(root);
    if (!this.isChanged) this.harmless.add(record);
  }

  /** A submitter keeps only their name and language, and the name only if it is not one of the hidden. */
  private hideSubmitter(root: Structure, note: NoteRemoval): void {
    const drop = (line: Structure): true => note(line, "removed", "submitter");
    // The address under the header's SOUR is that of the program's maker.
    if (root.tag === "HEAD")
      prune(root, (line) => tellsHowToReach(line) && !line.path.startsWith("HEAD.SOUR.") && drop(line));
    const submitter = root.tag === "HEAD" ? root.first("SUBM") : root;
    if (!submitter || submitter.isPointer) return;
    prune(submitter, (line) => !/^(NAME|LANG|_G7_HELP)$/.test(line.tag) && drop(line), false);
    const names = [submitter, ...submitter.all("NAME")].filter((line) => !line.isBlank || line.tag === "NAME");
    for (const name of names) {
      const pieces = name === submitter ? [] : name.children.filter(holdsName);
      const whole = [name, ...pieces].map(({ payload }) => payload).join(" ");
      if (!this.plan.hiddenNames.mayBe(whole) && !this.namesHidden(name.payload)) continue;
      note(name, "masked", "name");
      name.payload = HIDDEN_NAME;
    }
    // A copy in 5.x keeps the tag of a language, such as en-GB, under its name.
    const isLanguageTag = ({ tag, parent, payload, children }: Structure): boolean =>
      tag === ORIGINAL_VALUE && parent?.tag === "LANG" && LANGUAGE_TAG.test(payload) && children.length === 0;
    for (const line of submitter.children) prune(line, (part) => !isLanguageTag(part) && drop(part), false);
  }

  private cutLines(root: Structure, record: number, isBare: boolean, note: NoteRemoval): void {
    const { plan } = this;
    prune(root, (line) => {
      const { link = NONE, target = NONE } = line.isPointer ? plan.subset.follow(line, record) : {};
      const isMember = link !== NONE && isFamilyLink(plan.subset.tree.index, link);
      if (isMember && (isBare || plan.isBare(target) || isPrivate(line)))
        prune(line, (part) => note(part, "removed", "link"));
      const kind = isMember ? undefined : isBare ? "own" : this.reasonAgainst(line, record, target);
      if (kind) return note(line, "removed", kind);
      if (line.isPointer) this.repoint(line, target);
      // Only records have identifiers, and this one may be a name.
      this.isChanged ||= line.xref !== undefined;
      line.xref = undefined;
      return false;
    });
  }

  private repoint(line: Structure, target: number): void {
    const xref = target === NONE && this.namesHidden(line.payload) ? "@L0@" : this.renamed.get(target);
    if (xref === undefined) return;
    this.isChanged = true;
    line.payload = xref;
  }

  private reasonAgainst(line: Structure, record: number, target: number): RemovalKind | undefined {
    const { plan } = this;
    if (isPrivate(line)) return "private";
    // `cut` takes these next, together with any event that they leave empty.
    if (plan.subset.without.takes(line)) return undefined;
    if (target !== NONE && (plan.people.hidden.has(target) || plan.subset.isLeftOut(target))) return "link";
    if (
      line.payload.includes("@") &&
      !line.isPointer &&
      tellsHowToReach(line) &&
      withoutEmail(line.payload.trim()) === EMAIL_MASK
    )
      return "email";
    if (line.tag === "EMAIL") return "email";
    return line.tag === "OBJE" && !line.isPointer && plan.showsHidden(pictureOf(line), record) ? "media" : undefined;
  }
}
