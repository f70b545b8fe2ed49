/** respelled: same meaning. moved: kept in another place. repaired: a fault mended. removed: gone. */
export type ChangeKind = "respelled" | "moved" | "repaired" | "removed";

export interface Change {
  /** The line of the input. */
  line: number;
  kind: ChangeKind;
  /** A stable name for what was done. */
  code: string;
  message: string;
  record?: string;
  subject?: string;
  path?: string;
  /** The lines concerned; long ones are cut. */
  before?: string;
  after?: string;
}

/** All of a conversion's changes of one code. */
export interface ChangeGroup {
  code: string;
  kind: ChangeKind;
  message: string;
  count: number;
  firstLine: number;
  /** The first of them: its line and whose that is, or what it means. */
  example?: string;
  /** Whether a person should look at these. */
  review: boolean;
  /** Of those to look at, how many are in the header or about a submitter, if any. */
  aboutFile?: number;
}

type Entry = readonly [kind: ChangeKind, message: string, review?: true];

/** Those to review come first, the gravest at the top. */
export const CHANGES = {
  "cut-short": [
    "repaired",
    "the file has no trailer and may have been cut short; it was converted as far as it goes",
    true,
  ],
  "undecodable-byte": ["repaired", "bytes that fit no encoding were written as their numbers, in brackets", true],
  "encoding-guessed": ["repaired", "the code page rests on the header and the look of the text", true],
  "stray-byte": ["repaired", "a byte outside the file's encoding was read as Windows-1252", true],
  "marc-byte": ["repaired", "a byte that GEDCOM's ANSEL lacks was read as in MARC-8: C7 as ß, and C8 as €", true],
  "space-restored": [
    "repaired",
    "this file's program cut long lines between words and dropped the space, which was put back",
    true,
  ],
  "files-joined": ["repaired", "a second file was joined to the first; its header is kept as an extension", true],
  "media-missing": ["repaired", "a media file was not found; its path is kept under the host missing.invalid", true],
  "media-matched": [
    "repaired",
    "a media file was found by the end of its old path; check that it is the right one",
    true,
  ],
  "link-broken": [
    "moved",
    "7.0 has no link for a path such as ../a.jpg, so it is kept under the host missing.invalid and will not open",
    true,
  ],
  "dangling-pointer": ["repaired", "a pointer led to no record; its identifier is kept as text", true],
  "pointer-type": ["moved", "a pointer to another kind of record became an extension", true],
  "duplicate-identifier": [
    "repaired",
    "a record shared its identifier and got a new one; pointers lead to the one that points back, or else the first",
    true,
  ],
  "extra-partner": ["moved", "a third partner got a family of their own", true],
  "partner-role": ["repaired", "the second of two HUSB or two WIFE lines took the other role", true],
  "link-doubted": [
    "moved",
    "a one-way family link that can hardly be true was not completed, and a note says so",
    true,
  ],
  "link-added": ["repaired", "a one-way family link got its pointer back", true],
  "bare-death": [
    "repaired",
    "a death with nothing under it got a Y, which says that the person has died; delete the line if they have not",
    true,
  ],
  "bare-event": [
    "repaired",
    "an event with nothing under it got a Y, which says that it happened; delete the line if it did not",
    true,
  ],
  "blank-form": [
    "removed",
    "an event with nothing under it was a form left blank, since every record has one or the record says otherwise",
    true,
  ],
  "record-merged": [
    "repaired",
    "a second record with a person's identifier held only links, which went to that person",
    true,
  ],
  "date-phrase": ["moved", "a date could not be read, and is kept as a phrase", true],
  "date-order": ["moved", "a date such as 6.3.1921 has two readings, and keeps only its year", true],
  "date-reworded": ["repaired", "a date was put in standard form, with its original words kept", true],
  "stray-text": ["repaired", "a line with no level and tag was kept as text", true],
  "control-character": ["repaired", "a control character became a visible sign", true],
  "level-skipped": ["repaired", "a line with a wrong level was put under the line above it", true],
  "pointer-cycle": ["moved", "a pointer that closed a circle became an extension", true],
  "kept-as-extension": [
    "moved",
    "a structure with no standard place became an extension, which few programs show",
    true,
  ],
  "picture-to-note": ["moved", "a picture named no file, so its caption and description became a note", true],
  "words-shown": ["moved", "the words under a program's own tag became a note", true],
  "kept-as-note": ["moved", "a line with no standard place became a note", true],
  "kept-as-event": ["moved", "a fact with no standard place became a general event", true],
  "sealing-family": [
    "repaired",
    "a sealing to parents named no family, and got the FAMC of the child's only one",
    true,
  ],
  "empty-extension": ["removed", "a program's own tag had no value and nothing under it, which 7.0 forbids", true],
  "required-added": ["repaired", "a required line was missing, and got a value that claims nothing new"],
  "bare-birth": ["repaired", "a birth with nothing under it got a Y"],
  "value-reworded": ["repaired", "a value was put in standard form, with its original words kept"],
  "text-to-note": ["moved", "text on a line that cannot hold it became a note"],
  "non-event": [
    "respelled",
    "an event marked N, or in words to that effect, became a statement that it did not happen",
  ],
  "pointer-case": ["repaired", "a pointer in the wrong case was matched to its record"],
  "pointer-mended": ["repaired", "a pointer got the at signs that it lacked"],
  "after-trailer": ["moved", "records after the trailer now come before it"],
  "header-moved": ["moved", "the header now comes first"],
  "line-form": ["repaired", "spacing, a blank line, padding or a tag's spelling was mended"],
  "lines-split": ["repaired", "two lines that had run together were parted"],
  "split-character": ["repaired", "a character cut in two by CONC was made whole"],
  "date-migrated": ["moved", "a date took the form that 7.0 has, and what that form cannot say became its phrase"],
  relocated: ["moved", "a line moved to the place that the version has for it"],
  "inline-record": ["moved", "an inline source, media link or submitter became a record"],
  bookkeeping: ["moved", "a stamp or a program's own number had no place, and became an extension"],
  "preferred-first": [
    "moved",
    "the picture, name or event that was marked as preferred now comes first, as the standard has it",
  ],
  "other-name": ["moved", "another name became a NAME of its own"],
  "vendor-tag": ["respelled", "a program's own tag became its standard equivalent"],
  "vendor-copied": ["respelled", "a program's own tag got its standard equivalent beside it"],
  shown: ["moved", "what this version has no place for is also shown in a note or a line that it has"],
  "kept-for-7": ["moved", "what this version has no place for became an extension that a conversion to 7.0 restores"],
  restored: ["moved", "a 7.0 structure was restored from its extension"],
  "media-linked": ["respelled", "a media file's path now starts from the top of the disk"],
  "media-packed": ["moved", "a media file was packed, and its path now leads into the archive"],
  stillborn: ["moved", "the age STILLBORN became a death at 0y and a stillbirth"],
  markup: ["respelled", "marked-up text became plain text"],
  html: ["respelled", "text that is plainly HTML was marked as that"],
  identifier: ["respelled", "an identifier was made legal"],
  tag: ["respelled", "a tag became the one that this version uses"],
  value: ["respelled", "a value was respelled"],
  "name-pieces": ["respelled", "name pieces were split or joined at their commas"],
  "lines-joined": ["respelled", "CONC lines were joined"],
  "lines-wrapped": ["respelled", "a long line was cut with CONC"],
  "at-sign": ["respelled", "at signs are doubled as this version asks"],
  "line-ends": ["respelled", "all lines now end in the same, legal way"],
  encoding: ["respelled", "the text is now UTF-8"],
  header: ["respelled", "the header names the new version and character set"],
  stamp: ["removed", "a program's stamp or number, which no other program reads, was left out of this portable copy"],
  setting: ["removed", "a program's setting, flag or template was left out of this portable copy"],
  "place-record": [
    "removed",
    "a program's own record of a place was left out; the events have its name and coordinates",
  ],
  technical: [
    "removed",
    "a technical line or an old spelling, for which this version has no place, was left out of this portable copy",
  ],
  "said-beside": [
    "removed",
    "a program's own tag said only what a standard line says, and was left out of this portable copy",
  ],
  metadata: ["removed", "the old file's own metadata was dropped"],
  empty: ["removed", "an empty line was dropped"],
  repeat: ["removed", "an exact repeat was dropped"],
} as const satisfies Record<string, Entry>;

export type ChangeCode = keyof typeof CHANGES;
export const CODES = Object.keys(CHANGES) as ChangeCode[];

/** Bare births and deaths are counted apart, and reports give them the one code that programs know them by. */
export const publicCode = (code: ChangeCode): string => (code.startsWith("bare-") ? "bare-event" : code);

export const bareEventCode = (tag: string): ChangeCode =>
  tag === "DEAT" ? "bare-death" : tag === "BIRT" ? "bare-birth" : "bare-event";
