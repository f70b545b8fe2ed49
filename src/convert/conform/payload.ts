import { marksPrivate } from "../../dialects/marks.js";
import { mayBeCut } from "../../grammar/date-reader.js";
import { isAffirmed, namesOpposite } from "../../grammar/events.js";
import { payloadFault, ToleratedFault } from "../../grammar/payloads.js";
import { isPaddedList, needsText } from "../../grammar/prose.js";
import { respell, UNKNOWN_TEXT } from "../../grammar/respell.js";
import { asPhrase, misleads, needsAdapting } from "../../grammar/respell-date.js";
import type { Respelling } from "../../grammar/respelling.js";
import { isDateType, isFlag, type StructureType } from "../../grammar/spec.js";
import { Structure } from "../../syntax/structure.js";
import { parseDate } from "../../values/dates/date.js";
import { isMissingFileUrl } from "../../values/file-path.js";
import { ValueFault } from "../../values/value-fault.js";
import type { Conversion } from "../conversion.js";
import type { ChangeCode } from "../log/changes.js";
import { addNote, keepBeside } from "../notes.js";
import { isValueOf7 } from "../round-trip/in-7.js";
import { KEPT_FOR_7, ORIGINAL_VALUE } from "../round-trip/marks.js";
import { hasDateOrPlace, isHollow, isLeaf, nameFromPieces } from "../structures.js";
import { fitCharacters } from "./characters.js";
import { fitCuts } from "./cuts.js";
import { addressFromParts, mediaTypeFor } from "./supply.js";

/** Text on a line that takes none, or only Y. */
function moveText(structure: Structure, type: StructureType, conversion: Conversion): void {
  const text = structure.payload;
  const happened = isFlag(type) && isAffirmed(structure);
  const { log } = conversion;
  const keepsFor7 = !isFlag(type) && isValueOf7(structure, conversion);
  log.note(keepsFor7 ? "kept-for-7" : "text-to-note", structure);
  structure.payload = "";
  if (keepsFor7) conversion.kept.push(structure.add(ORIGINAL_VALUE, text));
  else if (!addNote(structure, text, conversion)) structure.add(conversion.extensionTag("PHRASE"), text);
  if (happened && (!hasDateOrPlace(structure) || namesOpposite(structure.tag, structure.text("DATE"))))
    structure.payload = "Y";
}

/** Empty text above lines that hold something. An address or a place cannot be made up. */
function fitEmptyText(structure: Structure, type: StructureType, conversion: Conversion): boolean {
  const isAddress = type.tag === "ADDR";
  const address = isAddress ? addressFromParts(structure) : "";
  if (!address && !needsText(structure, type, conversion.spec)) return true;
  if (!address && (isAddress || type.payload === "list" || isHollow(structure))) return false;
  conversion.log.note("required-added", structure);
  structure.payload = address || UNKNOWN_TEXT;
  fitCharacters(structure, conversion);
  if (conversion.route.keepsWayBack && !isAddress) structure.add(ORIGINAL_VALUE);
  return true;
}

/** A payload that is required and absent, above lines that hold something. */
function fitEmpty(structure: Structure, type: StructureType, conversion: Conversion): boolean {
  const { payload: kind, set } = type;
  if ((kind === "text" || kind === "list") && !type.optional && !isLeaf(structure))
    return fitEmptyText(structure, type, conversion);
  const mayBeEmpty = conversion.hasPhrases && (kind === "date" || kind === "date-period" || kind === "age");
  if (!type.hasForm || isFlag(type) || mayBeEmpty || isLeaf(structure))
    return kind !== "file-name" || isLeaf(structure);
  let payload = set?.values.get("OTHER");
  if (kind === "name") payload = nameFromPieces(structure);
  if (type.tag === "FORM" && structure.parent) payload = mediaTypeFor(structure.parent, conversion);
  if (payload === undefined || isHollow(structure)) return false;
  conversion.log.note("required-added", structure);
  structure.payload = payload;
  return true;
}

function codeFor(
  { keep, text, isPhrase, isCertain, order }: Respelling,
  type: StructureType,
  wasLegal: boolean,
): ChangeCode {
  if (type.payload === "file-path" && isMissingFileUrl(text)) return "link-broken";
  if (!isDateType(type)) return keep === undefined ? "value" : "value-reworded";
  if (order === "open") return "date-order";
  if (isCertain || (keep === undefined && !isPhrase)) return "value";
  if (wasLegal) return "date-migrated";
  return isPhrase || text === "" ? "date-phrase" : "date-reworded";
}

/** Writes a value that 7.0 has just so. What the target cannot say of it is kept for the way back. */
function applyFor7(structure: Structure, { text, keep, isPhrase }: Respelling, conversion: Conversion): void {
  const original = structure.payload;
  conversion.log.note(keep === undefined && !isPhrase ? "value" : "kept-for-7", structure);
  structure.payload = text;
  if (isPhrase) structure.add(ORIGINAL_VALUE, original);
  else if (keep !== undefined) conversion.kept.push(structure.add(ORIGINAL_VALUE, original));
}

function apply(
  structure: Structure,
  type: StructureType,
  result: Respelling,
  conversion: Conversion,
  wasLegal: boolean,
): void {
  conversion.log.note(codeFor(result, type, wasLegal), structure);
  structure.payload = result.text;
  if (!result.keep) return;
  // No one need read it, since the date says all that it did.
  if (result.saysAll && !conversion.hasPhrases) structure.add(`${KEPT_FOR_7}PHRASE`, result.keep);
  else keepBeside(structure, type, result.keep, conversion);
}

/** Spaces around a name or a place are padding, and break matching in other programs. */
function trim(structure: Structure, isName: boolean, conversion: Conversion): void {
  const { payload } = structure;
  const hasRuns = isName && conversion.route.tidies && payload.includes("  ");
  if (
    (conversion.route.keepsSpaces && (isName || !isPaddedList(payload))) ||
    (!hasRuns && payload.charCodeAt(0) > 32 && payload.charCodeAt(payload.length - 1) > 32)
  )
    return;
  conversion.log.note("line-form", structure);
  structure.payload = (hasRuns ? payload.replace(/ {2,}/g, " ") : payload).trim();
}

/** A value takes one line; what follows it becomes a note. */
function keepFirstLine(structure: Structure, type: StructureType, conversion: Conversion): void {
  const text = structure.payload.trim();
  const end = text.includes("\n") ? text.indexOf("\n") : text.length;
  const rest = text.slice(end + 1).trim();
  conversion.log.note("text-to-note", structure);
  structure.payload = text.slice(0, end).trimEnd();
  if (rest !== "") keepBeside(structure, type, rest, conversion, "");
}

/** Brings a payload that is no pointer into its type's form. Gives false if it has no such form. */
export function fitPayload(structure: Structure, type: StructureType, conversion: Conversion): boolean {
  const kind = type.payload;
  if (structure.isBlank) {
    if (structure.payload !== "" && (kind !== "text" || type.entry.needsText || !conversion.route.keepsSpaces)) {
      conversion.log.note("line-form", structure);
      structure.payload = "";
    }
    return fitEmpty(structure, type, conversion);
  }
  if (structure.cuts) fitCuts(structure, type, conversion);
  if (kind === "text" || kind === "file-name") return true;
  if (kind === "list" || kind === "name") trim(structure, kind === "name", conversion);
  if (kind === "list") return true;
  if (kind === "none") {
    moveText(structure, type, conversion);
    return true;
  }
  const phrase = kind === "date" && mayBeCut(structure) && asPhrase(structure.payload, type, conversion);
  if (phrase) {
    apply(structure, type, phrase, conversion, false);
    return true;
  }
  let fault = payloadFault(structure.payload, type, conversion);
  if (fault && structure.payload.includes("\n") && !isFlag(type) && !structure.payload.startsWith("(")) {
    keepFirstLine(structure, type, conversion);
    fault = payloadFault(structure.payload, type, conversion);
  }
  return fitValue(structure, type, fault, conversion);
}

/** A range with a calendar in it. A portable copy names the calendar of both its dates, as programs differ on the default. */
const MIXED_CALENDARS = /^(BET|FROM) (.* (AND|TO) )?(JULIAN|HEBREW|FRENCH_R|_\w+) /;

/** Whether a value is legal in the target, and yet not as its programs expect to find it. */
function isOddlySpelled(payload: string, type: StructureType, conversion: Conversion): boolean {
  const { spec, source, route } = conversion;
  // 7.0's capitals are legal in 5.x, but importers expect the specification's own spelling.
  if (type.payload === "enum") return route.keepsWayBack && type.set?.values.get(payload) !== payload;
  if (type.payload === "age") return route.keepsWayBack && route.writesPortable && /^[<>] /.test(payload);
  if (!isDateType(type)) return false;
  if (!conversion.isLastStage && MIXED_CALENDARS.test(payload)) return true;
  return source.spec.dates.calendars !== spec.dates.calendars && needsAdapting(payload, spec.dates);
}

/** Respells a value that has a fault, or that is legal and yet not in the form in which the target means it. */
function fitValue(
  structure: Structure,
  type: StructureType,
  fault: ValueFault | undefined,
  conversion: Conversion,
): boolean {
  const { payload } = structure;
  const { spec, source } = conversion;
  const { readsAs7, isOwnCopy } = conversion.route;
  const kind = type.payload;
  const isMisread = kind === "date" && !readsAs7 && misleads(payload, source.spec.dates, spec.dates);
  if (!fault && !isMisread && !isOddlySpelled(payload, type, conversion)) return true;
  const changesGrammar = source.spec.dates.calendars !== spec.dates.calendars;
  const isOf7 = isValueOf7(structure, conversion);
  const result = respell(payload, type, isOf7 || isOwnCopy ? conversion.literal : conversion, structure);
  // The lists of formats and languages are dated, so a value outside them says more than a stand-in would.
  const isDated = kind === "media-format" || kind === "language-name";
  if (fault instanceof ToleratedFault && (!result || (isDated && result.keep !== undefined && !isOf7))) return true;
  if (!result) {
    if (fault && isFlag(type)) moveText(structure, type, conversion);
    return !fault || isFlag(type);
  }
  // No milder value may stand in for a mark of privacy.
  if (marksPrivate(structure) && !marksPrivate(new Structure(structure.tag, result.text))) return false;
  if (result.order) conversion.log.dateOrders[result.order]++;
  if (result.text === payload && result.keep === undefined) return true;
  if (isOf7) applyFor7(structure, result, conversion);
  else {
    const isMigrated = changesGrammar && !isMisread && isDateType(type) && result.keep !== undefined;
    apply(
      structure,
      type,
      result,
      conversion,
      isMigrated && !(parseDate(payload, source.spec.dates) instanceof ValueFault),
    );
  }
  return true;
}
