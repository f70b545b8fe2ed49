import { isWords, wordsOfValue } from "../../dialects/formats.js";
import { kindOf, rowOf } from "../../dialects/lookup.js";
import { holdsMarriedName } from "../../dialects/meanings.js";
import type { StructureType } from "../../grammar/spec.js";
import { childType, typeOf, VOID } from "../../grammar/spec.js";
import type { Structure } from "../../syntax/structure.js";
import { NONE } from "../../tree/store/none.js";
import { isMarkedUp, plainText } from "../../values/html.js";
import { tidy } from "../../values/text.js";
import { withoutBanned } from "../conform/characters.js";
import type { Conversion } from "../conversion.js";
import { addNote } from "../notes.js";
import type { Step } from "../step.js";
import { ANY_EXTENSION, ANY_MISFIT } from "../step.js";
import {
  finalPointer,
  hasDateOrPlace,
  holdsText,
  isLeaf,
  liveChildren,
  pointAt,
  repeatsNeighbour,
} from "../structures.js";
import { isShown, LINKS, linkTagOf, takeApart } from "./take-apart.js";
import { labelOf, staysAsItIs } from "./words.js";

/** Under an extension a pointer may lead to any record. Under a standard line, its tag must fit that record. */
function fitLinksUnder(line: Structure, conversion: Conversion): void {
  for (const child of liveChildren(line).filter(({ isExtension }) => !isExtension)) {
    if (child.isPointer && child.payload !== VOID && child.tag in LINKS) {
      const fitting = linkTagOf(child, conversion);
      if (fitting !== LINKS[child.tag]) child.rename(fitting ?? conversion.extensionTag(child.tag));
    }
    fitLinksUnder(child, conversion);
  }
}

/** Puts a citation, a shared note or a picture under the nearest structure that takes it. */
function lift(
  link: Structure,
  tag: string,
  from: Structure | undefined,
  conversion: Conversion,
): Structure | undefined {
  const { spec } = conversion;
  // 7.0 forbids a circle of sources, pictures and notes, and the plan has not seen this link.
  if (spec.severities["pointer-cycle"] !== "off" && tag === "SOUR" && /^(OBJE|S?NOTE)$/.test(link.record.tag))
    return undefined;
  for (let holder = from; holder && holder.tag !== "HEAD"; holder = holder.parent) {
    if (!typeOf(spec, holder)?.slots.has(tag)) continue;
    const moved = holder === link.parent ? link : link.moveTo(holder);
    moved.rename(tag);
    fitLinksUnder(moved, conversion);
    return moved;
  }
  return undefined;
}

function liftAll(links: Structure[], from: Structure | undefined, conversion: Conversion): Structure[] {
  return links.filter((link) => {
    const moved = lift(link, linkTagOf(link, conversion) ?? link.tag, from, conversion);
    if (!moved) return true;
    conversion.log.note("relocated", link);
    conversion.log.became(moved);
    return false;
  });
}

function keepUnder(note: Structure, lines: Structure[], conversion: Conversion): void {
  for (const line of lines) {
    const kept = line.moveTo(note);
    if (!kept.isExtension) kept.rename(conversion.extensionTag(kept.tag));
  }
}

function showInNote(line: Structure, conversion: Conversion): void {
  const { log } = conversion;
  const { lines, links, rest } = takeApart(line, conversion);
  const note = addNote(line.parent, withoutBanned(lines.join("\n"), conversion), conversion);
  if (!note) return;
  log.note("words-shown", line);
  log.became(note);
  keepUnder(note, [...liftAll(links, line.parent, conversion), ...rest], conversion);
  line.remove();
}

function recordToNote(root: Structure, conversion: Conversion): void {
  const { lines, links, rest } = takeApart(root, conversion);
  conversion.log.note("words-shown", root);
  const own = [...root.children];
  Object.assign(root, { payload: withoutBanned(lines.join("\n"), conversion), isPointer: false });
  root.rename("NOTE");
  keepUnder(root, [...liftAll(links, root, conversion), ...rest], conversion);
  for (const line of own) line.remove();
}

/** Most programs make an event of such a line, and so keep its date as a date. */
function toEvent(line: Structure, { log, source }: Conversion): void {
  const type = labelOf(line, source);
  log.note("kept-as-event", line);
  line.rename("EVEN");
  if (/^y$/i.test(line.payload)) line.payload = "";
  const own = line.first("TYPE");
  if (own && !own.isPointer) own.payload = own.isBlank ? type : `${type}: ${own.payload}`;
  else line.add("TYPE", type);
}

/** Whether all that a line says stands in a standard line too, which is so of each tag that was translated and stayed. */
function isSaidBeside(line: Structure, { source }: Conversion): boolean {
  const row = rowOf(line, source.program);
  const holder = line.parent?.tag === "FILE" ? line.record : line.parent;
  if (!holder || line.isPointer || !isLeaf(line)) return false;
  const words = wordsOfValue(line, row);
  if (row?.format) return words === "" || holdsText(holder, words);
  if (row?.becomes?.kind === "childless") return holder.text("NCHI") === "0";
  if (row?.is === "name") return holdsMarriedName(line) || holdsText(holder, words.trim());
  return repeatsNeighbour(line);
}

function showExtension(line: Structure, conversion: Conversion, parent: StructureType): void {
  const { log, source, plan } = conversion;
  const row = rowOf(line, source.program);
  if (row?.is === "marks") {
    for (const flag of liveChildren(line))
      if ((!rowOf(flag) || kindOf(flag) === "doubted") && isLeaf(flag)) showFlag(flag, conversion);
    if (!isLeaf(line)) return;
    log.note("empty", line);
    line.remove();
  } else if (row?.is === "place" && plan.needless.has(conversion.recordAt(line))) {
    log.note("place-record", line);
    line.remove();
  } else if (row?.is === "bookkeeping") {
    // A stamp goes with all under it, but for the web address that a picture came from.
    for (const child of line.children)
      if (kindOf(child) === "contact" && !child.isBlank) child.moveTo(line.parent as Structure);
  } else if (staysAsItIs(line, source)) return;
  else if (linkTagOf(line, conversion)) liftAll([line], line.parent, conversion);
  else if (!isShown(line, conversion) && !row?.format) return;
  else if (isSaidBeside(line, conversion)) {
    log.note("said-beside", line);
    line.remove();
  } else if (!row && !line.isPointer && hasDateOrPlace(line) && parent.slots.get("EVEN")?.type.isEvent)
    toEvent(line, conversion);
  else showInNote(line, conversion);
}

function showFlag(flag: Structure, conversion: Conversion): void {
  const words = isWords(flag.payload) ? flag.payload : labelOf(flag, conversion.source);
  const note = addNote(flag.parent?.parent, `Flag: ${words}`, conversion);
  if (!note) return;
  conversion.log.note("words-shown", flag);
  conversion.log.became(note);
  flag.remove();
}

/** The words under a program's own tag are shown where they stood. */
const extensions: Step = {
  tags: ANY_EXTENSION,
  apply(line, conversion, parent) {
    const { plan, record, log } = conversion;
    if (line.parent) showExtension(line, conversion, parent);
    else if (plan.notes.has(record)) recordToNote(line, conversion);
    else if (plan.needless.has(record)) {
      log.note(kindOf(line) === "place" ? "place-record" : "setting", line);
      line.remove();
    }
  },
};

/** A place that has a record with more than its coordinates gets the note that the record became. */
const placeNotes: Step = {
  tags: "PLAC",
  when: ({ plan }) => [...plan.places.records.values()].some((record) => plan.notes.has(record)),
  apply(place, { plan, log, spec }, parent) {
    const record = plan.places.records.get(tidy(place.payload)) ?? NONE;
    if (!plan.notes.has(record) || !childType(parent, place)?.slots.has("NOTE") || place.record.isExtension) return;
    const tag = spec.root.slots.has("SNOTE") ? "SNOTE" : "NOTE";
    log.noteAdded("shown", place.append(finalPointer(tag, plan.namer.require(record), place.line)));
  },
};

/** What the target has no place for ends as words in a note. Its citations and pictures stay what they are. */
const citationsOf7: Step = {
  tags: ANY_MISFIT,
  apply(line, conversion) {
    const isLink = (each: Structure): boolean => each.tag !== "SNOTE" && linkTagOf(each, conversion) !== undefined;
    liftAll(isLink(line) ? [line] : liveChildren(line).filter(isLink), line.parent, conversion);
  },
};

/** An associate who is not in the file ends as words too, where no pointer may lead to nothing. */
const citationsOfUnknown: Step = {
  tags: "ASSO",
  when: ({ hasVoid }) => !hasVoid,
  apply(line, conversion, parent) {
    if (line.payload === VOID) citationsOf7.apply(line, conversion, parent);
  },
};

/** A program's structure that became an event may have held a pointer that no event takes. */
const misplacedPointers: Step = {
  apply(line, conversion) {
    if (line.isPointer && !linkTagOf(line, conversion) && isShown(line, conversion)) showInNote(line, conversion);
  },
};

/** 5.x takes a page only in a citation of a record, so those that name no source share one that says so. */
const unknownSources: Step = {
  tags: "SOUR",
  when: ({ hasVoid }) => !hasVoid,
  apply(citation, conversion) {
    if (citation.payload !== VOID || !citation.isPointer || !citation.parent || isLeaf(citation)) return;
    if (conversion.unknownSource === undefined) {
      const record = conversion.newRecord("SOUR", citation.line);
      record.add("TITL", "Unknown source");
      conversion.unknownSource = record.xref;
    }
    conversion.log.note("required-added", citation);
    pointAt(citation, conversion.unknownSource ?? VOID);
  },
};

/** Without a MIME line that the target can keep, markup would be shown as it is typed. */
const markup: Step = {
  tags: "NOTE SNOTE TEXT TITL PAGE AUTH PUBL",
  apply(note, conversion) {
    const mime = note.children.length > 0 ? note.first("MIME") : undefined;
    const isHtml = mime ? /^text\/html/i.test(mime.payload) && !conversion.hasPhrases : isMarkedUp(note.payload);
    const text = isHtml && !note.isPointer ? withoutBanned(plainText(note.payload), conversion) : "";
    if (text === "" || text === note.payload) return;
    conversion.log.note("markup", note);
    // Markup gives no new lines to a title or a page, where 5.x allows none.
    const isOneLine = !/^(S?NOTE|TEXT)$/.test(note.tag) && !note.payload.includes("\n");
    note.payload = isOneLine ? text.replaceAll("\n", " ") : text;
  },
};

/** The steps that only a portable copy has. */
export const PORTABLE: Step[] = [
  markup,
  unknownSources,
  placeNotes,
  citationsOf7,
  citationsOfUnknown,
  misplacedPointers,
  extensions,
];
