import { isBookkeeping, isDisposable } from "../../dialects/bookkeeping.js";
import { isProgramFlag } from "../../dialects/flags.js";
import { holdsOnlyPlace } from "../../dialects/places.js";
import { fieldsOf, settingsOf } from "../../dialects/settings.js";
import { Flag, type Structure } from "../../syntax/structure.js";
import { touched } from "../../tree/store/links/family-links.js";
import type { Conversion } from "../conversion.js";
import { addNote } from "../notes.js";
import { HELPER, HELPING_END, KEPT_FOR_7, ORIGIN, ORIGINAL_TAG } from "../round-trip/marks.js";
import { liveChildren } from "../structures.js";

/** These only say how to undo a line, and hold nothing of the file's. */
const MARKS = [HELPER, HELPING_END, ORIGINAL_TAG, ORIGIN];

const holdsText = (line: Structure, text: string): boolean =>
  !line.isExtension && (line.payload.includes(text) || liveChildren(line).some((child) => holdsText(child, text)));

/** Takes out of each converted record what only this program, or the one that wrote the file, could use. */
export class Stripper {
  private readonly conversion: Conversion;
  private readonly settings: ReadonlySet<string>;
  private knownUses: Uint8Array | undefined = undefined;

  constructor(conversion: Conversion) {
    this.conversion = conversion;
    this.settings = settingsOf(conversion.source.program);
  }

  /** Before the steps: removes a record of settings, unless a line that stays points to it. */
  dropsRecord(root: Structure): boolean {
    const { plan, log, record } = this.conversion;
    const isSetting = this.settings.has(root.tag);
    if (!isSetting && !holdsOnlyPlace(root)) return false;
    const stays = (link: number): boolean =>
      !plan.index
        .kind(link)
        .path.split(".")
        .some((tag) => this.settings.has(tag));
    this.knownUses ??= touched(plan.index, stays, false);
    if (this.knownUses[record]) return false;
    log.note(isSetting ? "setting" : "place-record", root);
    root.remove();
    return true;
  }

  /** After `conform`. No release writes a record with one of our own tags, so such a record may hold anything, and stays. */
  stripRecord(root: Structure): void {
    if (root.tag.startsWith(KEPT_FOR_7))
      root.rename(this.conversion.extensionTag(root.tag.slice(KEPT_FOR_7.length) || "G7"));
    this.strip(root);
  }

  /** Says whether it took anything out. */
  private strip(structure: Structure): boolean {
    let isChanged = false;
    for (const line of liveChildren(structure)) {
      if (this.drops(line)) line.remove();
      else if (line.children.length === 0 || !this.strip(line)) continue;
      else if (this.saysNothing(line)) {
        this.conversion.log.note("empty", line);
        line.remove();
      }
      isChanged = true;
    }
    return isChanged;
  }

  /** A bare event that stayed would come to say that it happened. */
  private saysNothing(line: Structure): boolean {
    return line.isBlank && !isProgramFlag(line) && liveChildren(line).every(isBookkeeping);
  }

  private drops(line: Structure): boolean {
    if (!line.isExtension) return false;
    const { log } = this.conversion;
    if (line.tag.startsWith(KEPT_FOR_7)) {
      if (!MARKS.includes(line.tag) && !line.has(Flag.shown)) log.note("technical", line);
    } else if (isDisposable(line)) log.note("stamp", line);
    else if (this.settings.has(line.tag)) {
      log.note("setting", line);
      this.keepFields(line);
    } else return false;
    return true;
  }

  /** What was typed into a template is usually in the citation too. What is not becomes a note. */
  private keepFields(template: Structure): void {
    const owner = template.parent as Structure;
    const missing = fieldsOf(template).filter(({ value }) => !holdsText(owner, value));
    const text = missing.map(({ name, value }) => (name ? `${name}: ${value}` : value)).join("\n");
    const note = text && addNote(owner, text, this.conversion);
    if (note) this.conversion.log.noteAdded("shown", note);
  }
}
