import { isBookkeeping, isLeftOut } from "../../dialects/bookkeeping.js";
import { fieldsOf } from "../../dialects/formats.js";
import { isBareFlag, kindOf, rowOf } from "../../dialects/lookup.js";
import { marksPrivate } from "../../dialects/marks.js";
import type { ProgramTag } from "../../dialects/program-tag.js";
import { tagSet } from "../../dialects/tag-set.js";
import { Flag, type Structure } from "../../syntax/structure.js";
import type { Conversion } from "../conversion.js";
import { addNote } from "../notes.js";
import { HELPER, HELPING_END, KEPT_FOR_7, ORIGIN, ORIGINAL_TAG, ORIGINAL_VALUE } from "../round-trip/marks.js";
import { holdsText, isLeaf, liveChildren } from "../structures.js";

/** These only say how to undo a line, and hold nothing of the file's. */
const MARKS = [HELPER, HELPING_END, ORIGINAL_TAG, ORIGIN];
/** Their order is that of births and marriages, and says more than a preference does. */
const IN_ORDER_OF_TIME = tagSet("HUSB WIFE CHIL FAMS");

/** After `conform`, takes out of each record what only this program, or the one that wrote the file, could use. */
export class Stripper {
  private readonly conversion: Conversion;
  private readonly preferred = new Set<Structure>();

  constructor(conversion: Conversion) {
    this.conversion = conversion;
  }

  /** No release writes a record with one of our own tags, so such a record may hold anything, and stays. */
  stripRecord(root: Structure): void {
    if (root.tag.startsWith(KEPT_FOR_7))
      root.rename(this.conversion.extensionTag(root.tag.slice(KEPT_FOR_7.length) || "G7"));
    this.strip(root);
    if (this.preferred.size > 0) this.putPreferredFirst();
  }

  /** Says whether it took anything out. */
  private strip({ children }: Structure): boolean {
    let isChanged = false;
    for (let at = 0; at < children.length; at++) {
      const line = children[at] as Structure;
      if (line.has(Flag.removed)) continue;
      if ((line.isExtension && this.drops(line)) || (line.isPointer && this.leadsOut(line))) line.remove();
      else if (line.children.length === 0 || !this.strip(line)) continue;
      else if (this.saysNothing(line)) {
        this.conversion.log.note("empty", line);
        line.remove();
      }
      isChanged = true;
    }
    return isChanged;
  }

  /** A bare event that stayed would come to say that it happened. A program's flag needs a value in 7.0. */
  private saysNothing(line: Structure): boolean {
    if (!line.isBlank || !liveChildren(line).every(isBookkeeping)) return false;
    if (!isBareFlag(line, this.conversion.source.program)) return true;
    if (isLeaf(line)) line.payload = "Y";
    return false;
  }

  private drops(line: Structure): boolean {
    const { log, source } = this.conversion;
    if (line.tag.startsWith(KEPT_FOR_7)) return this.dropsOwn(line);
    const row = isLeftOut(line, source.program) && rowOf(line, source.program);
    if (!row) return false;
    log.note(row.is === "bookkeeping" ? "stamp" : "setting", line);
    const holder = kindOf(line.parent as Structure) === "marks" ? line.parent?.parent : line.parent;
    if (row.is === "preferred" && holder && !line.isPointer) this.preferred.add(holder);
    this.keepFields(line, row);
    return true;
  }

  /** A pointer to a record that is left out goes with it, or else becomes the text of its identifier. */
  private leadsOut(pointer: Structure): boolean {
    const { conversion } = this;
    const { needless } = conversion.plan;
    if (needless.size === 0 || !pointer.isInExtension || !needless.has(conversion.recordAt(pointer))) return false;
    conversion.log.note("setting", pointer);
    pointer.isPointer = false;
    return isLeaf(pointer);
  }

  private dropsOwn(line: Structure): boolean {
    const { log } = this.conversion;
    if (line.tag !== ORIGINAL_VALUE && marksPrivate(line)) {
      line.rename(this.conversion.extensionTag("RESN"));
      return false;
    }
    if (!MARKS.includes(line.tag) && !line.has(Flag.shown)) log.note("technical", line);
    return true;
  }

  /** The standard has no mark for the preferred name, event or picture: it is the first of its kind. */
  private putPreferredFirst(): void {
    const { preferred } = this;
    for (const line of preferred) {
      const siblings = (line.parent?.children ?? []) as Structure[];
      const first = siblings.findIndex(
        (each) => each.tag === line.tag && !each.has(Flag.removed) && !preferred.has(each),
      );
      const own = siblings.indexOf(line);
      if (first < 0 || first > own || IN_ORDER_OF_TIME.has(line.tag)) continue;
      this.conversion.log.noteAdded("preferred-first", line);
      siblings.splice(first, 0, ...siblings.splice(own, 1));
    }
    preferred.clear();
  }

  /** What was typed into a template is usually in the citation too. What is not becomes a note. */
  private keepFields(template: Structure, row: ProgramTag): void {
    const owner = template.parent as Structure;
    const missing = fieldsOf(template, row).filter(({ value }) => !holdsText(owner, value));
    const text = missing.map(({ name, value }) => (name ? `${name}: ${value}` : value)).join("\n");
    const note = text && addNote(owner, text, this.conversion);
    if (note) this.conversion.log.noteAdded("shown", Object.assign(note, { line: template.line }));
  }
}
