import { EXTENSION_TAG } from "../syntax/tag-names.js";
import { isAge } from "../values/age.js";
import { type Axis, isCoordinate, respellCoordinate } from "../values/coordinate.js";
import { parseDate } from "../values/dates/date.js";
import { type DateValue, isExact, isPeriod } from "../values/dates/date-value.js";
import { isTime } from "../values/dates/time.js";
import type { DateHints } from "../values/dates/typed/reading.js";
import { filePathFault, isUri } from "../values/file-path.js";
import { isLanguageName, isLanguageTag } from "../values/language.js";
import { isMediaType } from "../values/media-type.js";
import { isPersonalName } from "../values/name.js";
import { quote } from "../values/text.js";
import { ValueFault } from "../values/value-fault.js";
import { withExtensionCalendars } from "./later-calendars.js";
import type { Schema } from "./schema.js";
import type { Spec, StructureType } from "./spec.js";

/** A version's table, with the extension tags of one file. */
export interface Grammar {
  spec: Spec;
  schema: Schema;
  dateHints?: DateHints;
  /** Whether a date keeps the order of its ends and names no further calendar, so that it can come back as it was. */
  isVerbatim?: boolean;
}

/** A fault that importers put up with. */
export class ToleratedFault extends ValueFault {}

export function dateFault(
  date: DateValue | ValueFault,
  type: StructureType,
  text: string,
  spec: Spec,
): ValueFault | undefined {
  if (date instanceof ValueFault) {
    const later = spec.features.unknownIsExtension && withExtensionCalendars(text);
    if (later && later !== text && !dateFault(parseDate(later, spec.dates), type, later, spec)) return undefined;
    if (text.includes("\n")) return new ValueFault("a date cannot hold a line break");
    return date.message ? date : new ValueFault(`${quote(text)} is not a date in GEDCOM's form`);
  }
  if (type.payload === "date-exact" && !isExact(date))
    return new ValueFault("this date must be one day, month and year");
  if (type.payload === "date-period" && !isPeriod(date))
    return new ValueFault("this date must be a period, with FROM or TO");
  const { dateForms } = type.entry;
  if (dateForms === "plain" && (date.keyword !== "" || !date.first))
    return new ValueFault("this date must be a plain day, month or year");
  if (dateForms === "no-period" && isPeriod(date)) return new ValueFault("this date cannot be a period");
  return date.flaw && new (date.flaw.isTolerated ? ToleratedFault : ValueFault)(date.flaw.message);
}

function enumFault(text: string, type: StructureType, { features, version }: Spec): ValueFault | undefined {
  const { set, tag } = type;
  if (!set || set.values.has(text) || (!features.caseSensitive && set.values.has(text.toUpperCase()))) return undefined;
  if (type.entry.single && text.includes(",") && listItems(text).every((item) => set.values.has(item.toUpperCase())))
    return new ToleratedFault(`${tag} names one value here, not a list`);
  if (set.others === "allowed" || (set.others === "in-parentheses" && /^\(.+\)$/.test(text))) return undefined;
  if (features.extensionValues && EXTENSION_TAG.test(text)) return undefined;
  if (features.unknownIsExtension && /^([A-Z][A-Z0-9_]*|\d+)$/.test(text)) return undefined;
  const message = `${quote(text)} is not a value of ${tag} in ${version}`;
  return set.others === "tolerated" ? new ToleratedFault(message) : new ValueFault(message);
}

export function listItems(text: string): string[] {
  return text.split(",").map((item) => item.trim());
}

function enumListFault(text: string, type: StructureType, spec: Spec): ValueFault | undefined {
  if (type.set?.others !== "allowed" && /^\s|[^\S ]|\s$/.test(text))
    return new ValueFault("a list holds values, commas and spaces only");
  for (const item of listItems(text)) {
    if (item === "") return new ValueFault("the list has an empty item");
    const fault = enumFault(item, type, spec);
    if (fault) return new ValueFault(fault.message, text.indexOf(item), text.indexOf(item) + item.length);
  }
  return undefined;
}

function flagFault(text: string, { tag }: StructureType, { features }: Spec): ValueFault | undefined {
  if (text === "Y" || (text === "y" && !features.caseSensitive)) return undefined;
  return new ValueFault(`${tag} may hold Y or nothing, not ${quote(text)}`);
}

function nameFault(text: string): ValueFault {
  const slashes = text.split("/").length - 1;
  if (slashes === 0 || slashes === 2) return new ValueFault("a name must not hold a tab or a line break");
  return new ValueFault(`a name has two slashes, around the surname, or none; this one has ${slashes}`);
}

function coordinateFault(text: string, axis: Axis, { features: { coordinates } }: Spec): ValueFault | undefined {
  if (isCoordinate(text, axis, coordinates)) return undefined;
  const meant = coordinates?.signed && /^[+-]?\d+(\.\d+)?$/.test(text) && respellCoordinate(text, axis);
  return meant && isCoordinate(meant, axis, coordinates)
    ? new ToleratedFault(`a ${axis} should begin with a compass letter`)
    : isNot(text, `a ${axis} in GEDCOM's form`);
}

function mediaTypeFault(text: string, { tag }: StructureType): ValueFault | undefined {
  if (!isMediaType(text)) return isNot(text, "a media type");
  return tag !== "MIME" || /^text\//i.test(text) ? undefined : isNot(text, "a media type for text");
}

function isNot(text: string, what: string): ValueFault {
  return new ValueFault(`${quote(text)} is not ${what}`);
}

/** Why a text, not empty, is no payload for a type. The validator and the converter both go by this. */
export function payloadFault(text: string, type: StructureType, { spec, schema }: Grammar): ValueFault | undefined {
  switch (type.payload) {
    case "date":
    case "date-exact":
    case "date-period":
      return dateFault(parseDate(text, spec.dates, schema.aliases), type, text, spec);
    case "enum":
    case "media-format":
      return enumFault(text, type, spec);
    case "enum-list":
      return enumListFault(text, type, spec);
    case "flag":
      return flagFault(text, type, spec);
    case "name":
      return isPersonalName(spec.features.tabsInNames ? text.replaceAll("\t", " ") : text)
        ? undefined
        : nameFault(text);
    case "latitude":
    case "longitude":
      return coordinateFault(text, type.payload, spec);
    case "time":
      return isTime(text, spec.times) ? undefined : isNot(text, "a time in GEDCOM's form");
    case "age":
      return isAge(text, spec.ages) ? undefined : isNot(text, "an age in GEDCOM's form");
    case "integer":
      return /^\d+$/.test(text) ? undefined : isNot(text, "a whole number");
    case "language":
      return isLanguageTag(text) ? undefined : isNot(text, "a language tag");
    case "language-name":
      return isLanguageName(text)
        ? undefined
        : new ToleratedFault(`${quote(text)} is not on the list of languages in ${spec.version}`);
    case "media-type":
      return mediaTypeFault(text, type);
    case "file-path": {
      const fault = filePathFault(text);
      return fault && new (fault.isTolerated ? ToleratedFault : ValueFault)(fault.message);
    }
    case "uri":
      return isUri(text) ? undefined : isNot(text, "a URI");
    case "tag-definition": {
      const [tag = "", uri = "", more] = text.split(" ", 3);
      return EXTENSION_TAG.test(tag) && isUri(uri) && more === undefined
        ? undefined
        : isNot(text, "an extension tag, a space and a URI");
    }
    default:
      return undefined;
  }
}
