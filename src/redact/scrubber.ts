import { isBookkeeping, isCode } from "../dialects/bookkeeping.js";
import { kindOf } from "../dialects/lookup.js";
import { holdsName, namesFile, tellsHowToReach } from "../dialects/meanings.js";
import { placeRecordOf } from "../dialects/places.js";
import { tagSet } from "../dialects/tag-set.js";
import { prune } from "../subset/prune.js";
import type { Structure } from "../syntax/structure.js";
import { percentDecode } from "../values/file-path.js";
import type { RedactionPlan } from "./plan.js";
import type { NoteRemoval, RemovalKind } from "./removal.js";
import { withoutDetails } from "./text/details.js";
import type { HiddenPerson } from "./text/hidden-names.js";
import { maskMentions } from "./text/mentions.js";
import { foldedWords } from "./text/names.js";
import { fileNameOf, withoutEmail, withoutHomeFolder } from "./text/owner-traces.js";
import type { Setting } from "./text/search.js";
import { CENSUS } from "./text/words.js";

/** Coded values, in which a name could only be chance. */
const NO_WORDS = tagSet("SEX LANG FORM MIME QUAY LATI LONG TIME VERS CHAR BLOB");
const NOBODY: HiddenPerson[] = [];
const PLACES = tagSet("PLAC CITY STAE CTRY");
/** Each adds birth dates and addresses to look for, so a list of thousands of names must not count them all. */
const MOST_NAMED = 50;
/** No real date or place is longer. */
const LONGEST_VALUE = 300;
const PLAIN_DATE = /^[\dA-Z ]{0,7}\d{4}$/;

/** Whether a line is one of the names of the person whose record it is, or a piece of one. */
function isOwnName(line: Structure): boolean {
  const { parent } = line;
  return holdsName(line) && parent !== undefined && (parent.parent ? isOwnName(parent) : parent.tag === "INDI");
}

/** A place or a part of one, in any script. */
const isPlace = ({ tag, parent }: Structure): boolean =>
  PLACES.has(tag) ||
  (parent?.tag === "PLAC" && /^(FONE|ROMN|TRAN|ABBR)$/.test(tag)) ||
  (tag === "NAME" && parent !== undefined && kindOf(parent) === "place");

/** A record of a place is in the copy only if a kept event has just its name, by which the event must still find it. */
const namesPlaceRecord = (line: Structure): boolean =>
  (line.tag === "PLAC" || !line.parent) && placeRecordOf(line.record)?.name === line.payload;

const yearIn = (line: Structure | undefined): number | undefined =>
  Number(/\d{4}(?!.*\d{4})/.exec(line?.text("DATE").slice(0, LONGEST_VALUE) ?? "")?.[0]) || undefined;

/** The year of the document that a line quotes: a transcription with its own date, or anything under a census. */
function documentYear(line: Structure): number | undefined {
  const own = line.tag === "TEXT" ? yearIn(line.parent) : undefined;
  let event = line;
  while (event.parent?.parent) event = event.parent;
  return own ?? (event.tag === "CENS" || CENSUS.test(event.text("TYPE")) ? yearIn(event) : undefined);
}

function placeWordsOf({ children }: Structure): Set<string> {
  return new Set(children.flatMap((event) => foldedWords(event.text("PLAC").slice(0, LONGEST_VALUE))));
}

/** Takes out of the text of one record what tells of the hidden, or of the tree's owner. */
export class Scrubber {
  private readonly plan: RedactionPlan;
  private readonly record: number;
  private readonly note: NoteRemoval;
  private readonly privateText: RegExp | undefined;
  private readonly near: HiddenPerson[];
  /** The hidden people whose whole name stood in the part of the record in hand. */
  private named = NOBODY;
  private owners: ReturnType<Setting["owners"]> | undefined = undefined;
  private placeWords: Set<string> | undefined = undefined;

  constructor(plan: RedactionPlan, record: number, privateText: RegExp | undefined, note: NoteRemoval) {
    this.plan = plan;
    this.record = record;
    this.note = note;
    this.privateText = privateText;
    this.near = plan.hiddenNames.closeTo(record);
  }

  /** What stands beside a name is the rest of its citation or event; in a source or a note, the whole record. */
  scrub(root: Structure): void {
    const isPersonal = this.plan.subset.isRoot(this.record);
    if (isPersonal) this.scrubText(root);
    for (const part of isPersonal ? root.children : [root]) this.scrubPart(part);
  }

  private scrubPart(part: Structure): void {
    const outer = this.named;
    this.named = NOBODY;
    this.scrubUnder(part);
    if (this.named.length > 0) this.dropDetails(part, this.named);
    this.named = outer;
  }

  private scrubUnder(structure: Structure): void {
    this.scrubText(structure);
    for (const child of structure.children) {
      if (child.tag === "SOUR") this.scrubPart(child);
      else this.scrubUnder(child);
    }
  }

  private change(line: Structure, text: string, kind: RemovalKind): void {
    if (text === line.payload) return;
    this.note(line, "masked", kind);
    line.payload = text;
  }

  private scrubText(line: Structure): void {
    const { tag, payload } = line;
    if (payload.length < 2 || line.isPointer || NO_WORDS.has(tag) || (tag === "DATE" && PLAIN_DATE.test(payload)))
      return;
    if (this.privateText && (tag === "NOTE" || tag === "SNOTE" || tag === "TEXT"))
      this.change(line, payload.replace(this.privateText, ""), "private");
    this.change(line, withoutEmail(line.payload), "email");
    if (tag === "FILE" && line.parent?.tag === "HEAD") this.change(line, fileNameOf(line.payload), "folder");
    this.change(line, withoutHomeFolder(line.payload), "folder");
    if (!this.plan.hiddenNames.isEmpty) this.maskNames(line);
  }

  private maskNames(line: Structure): void {
    const { tag, payload } = line;
    // A given name alone means someone only in prose.
    const near = this.near.length > 0 && tag !== "DATE" && !isPlace(line) && !isBookkeeping(line) ? this.near : NOBODY;
    const text = payload.includes("%") && /%[\dA-F]{2}/i.test(payload) ? percentDecode(payload) : payload;
    const mentions = this.plan.finder.find(text, near, () => this.settingOf(line));
    if (mentions.length === 0 || isOwnName(line) || namesPlaceRecord(line)) return;
    this.change(line, maskMentions(text, mentions), "name");
    const people = [...new Set(mentions.flatMap((mention) => mention.people))];
    if (mentions.some(({ isAlone }) => !isAlone))
      this.named = [...new Set([...this.named, ...people])].slice(0, MOST_NAMED);
    else this.change(line, withoutDetails(line.payload, people), "detail");
  }

  private settingOf(line: Structure): Omit<Setting, "near"> {
    return {
      isPlace: isPlace(line),
      documentYear: () => documentYear(line),
      owners: () => {
        this.owners ??= this.plan.ownersOf(this.record);
        return this.owners;
      },
      isPlaceName: (word) => {
        this.placeWords ??= placeWordsOf(line.record);
        return this.placeWords.has(word);
      },
    };
  }

  private dropDetails(line: Structure, people: HiddenPerson[]): void {
    // The date of an event is that of the dead. In a source or a citation it may be that of a hidden birth.
    const isBirthDate = (child: Structure): boolean =>
      child.tag === "DATE" &&
      /SOUR|OBJE|^S?NOTE/.test(child.path) &&
      people.some(({ birthYears }) => birthYears.some((year) => child.payload.includes(String(year))));
    prune(
      line,
      (child) => (tellsHowToReach(child) || isBirthDate(child)) && this.note(child, "removed", "detail"),
      false,
    );
    if (line.tag === "DATE" || isCode(line) || NO_WORDS.has(line.tag)) return;
    if (!line.isPointer && !namesFile(line) && !isOwnName(line) && !namesPlaceRecord(line))
      this.change(line, withoutDetails(line.payload, people), "detail");
    for (const child of line.children) if (child.tag !== "SOUR" || !child.isPointer) this.dropDetails(child, people);
  }
}
