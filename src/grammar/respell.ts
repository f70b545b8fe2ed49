import type { Structure } from "../syntax/structure.js";
import { abbreviate } from "../syntax/tag-names.js";
import { boundOfAge, formatAge, readAge } from "../values/age.js";
import { respellCoordinate } from "../values/coordinate.js";
import { respellTime } from "../values/dates/time.js";
import { mendUrl } from "../values/file-path.js";
import { languageNameOf, languageTagOf } from "../values/language.js";
import { extensionOf, formatOf, isMediaType, mediaTypeOf, UNKNOWN_MEDIA_TYPE } from "../values/media-type.js";
import { mendName } from "../values/name.js";
import { tidy } from "../values/text.js";
import { roleName, valuesFor } from "./enum-words.js";
import { type Grammar, listItems, payloadFault, ToleratedFault } from "./payloads.js";
import { respellDate } from "./respell-date.js";
import type { Respelling } from "./respelling.js";
import { isDateType, type Spec, type StructureType } from "./spec.js";

/** What stands for text that a version requires and the file lacks. */
export const UNKNOWN_TEXT = "Unknown";

const STRICTEST_FIRST = ["CONFIDENTIAL", "PRIVACY", "LOCKED"];

function respellEnum(text: string, type: StructureType): Respelling | undefined {
  const { set, tag } = type;
  if (!set) return undefined;
  const word = text.replace(/^\((.*)\)$/s, "$1");
  const upper = word.toUpperCase();
  const listed = set.values.get(upper);
  if (listed) return { text: listed, isCertain: word === text };
  const meaning = [...valuesFor(tag, word), { value: tag === "EVEN" ? abbreviate(upper) : "", saysMore: false }].find(
    ({ value }) => value && set.values.has(value),
  );
  const meant = set.values.get(meaning?.value ?? "");
  if (meant)
    return {
      text: meant,
      keep: meaning?.saysMore || (tag === "TYPE" && set.values.has("AKA")) || tag === "EVEN" ? word : undefined,
    };
  if (set.others === "in-parentheses") return { text: `(${roleName(word)})` };
  if (set.others === "allowed") return { text };
  const first =
    tag === "RESN"
      ? set.values.get(STRICTEST_FIRST.find((value) => listItems(upper).includes(value)) ?? "")
      : undefined;
  const sex = tag === "SEX" ? "U" : undefined;
  const standIn = first ?? sex ?? set.values.get("OTHER") ?? (tag === "EVEN" ? "EVEN" : undefined);
  return standIn === undefined ? undefined : { text: standIn, keep: word };
}

function respellEnumList(text: string, type: StructureType): Respelling | undefined {
  const items = listItems(text)
    .filter(Boolean)
    .map((item) => respellEnum(item, type));
  if (items.length === 0 || items.includes(undefined)) return undefined;
  return {
    text: [...new Set(items.map((item) => item?.text))].join(", "),
    keep: items.some((item) => item?.keep) ? text : undefined,
    isCertain: items.every((item) => item?.isCertain),
  };
}

function respellAge(text: string, type: StructureType, { ages }: Spec): Respelling | undefined {
  const age = readAge(text);
  const bound = age ? undefined : boundOfAge(text);
  if (bound) return { text: formatAge(bound, ages), keep: text };
  if (!age) return type.slots.has("PHRASE") ? { text: "", keep: text } : undefined;
  if (age.word && !ages.words)
    return {
      text: formatAge(age, ages),
      keep: text === age.word ? text.charAt(0) + text.slice(1).toLowerCase() : text,
    };
  const written = formatAge(age, ages);
  const isSame = written.replaceAll(" ", "") === text.toLowerCase().replaceAll(" ", "");
  return { text: written, keep: age.parts.w !== undefined && !ages.weeks ? text : undefined, isCertain: isSame };
}

export function respellMediaType(text: string, file: string): Respelling {
  const named = mediaTypeOf(text);
  if (named) return { text: named };
  const byFile = mediaTypeOf(extensionOf(file));
  // URL says where a file is, and not what it is. On the web, one that names no other type is a page.
  if (/^(url|uri|web|link|https?)$/i.test(text))
    return { text: byFile ?? (/^(https?:|www\.)/i.test(file.trim()) ? "text/html" : UNKNOWN_MEDIA_TYPE) };
  if (!byFile && /^\w{1,12}$/.test(text)) return { text: `application/x-${text.toLowerCase()}` };
  return { text: byFile ?? UNKNOWN_MEDIA_TYPE, keep: text };
}

function respellFormat(text: string, file: string): Respelling | undefined {
  if (!isMediaType(text)) {
    const usual = formatOf(mediaTypeOf(text) ?? "");
    return usual && /^(jpg|tif)$/.test(usual) ? { text: usual } : undefined;
  }
  const unlisted = mediaTypeOf(extensionOf(file)) ? undefined : /^application\/x-(\w+)$/.exec(text)?.[1];
  const format = formatOf(text) ?? unlisted ?? (extensionOf(file) || "bin");
  return { text: format, keep: respellMediaType(format, file).text === text ? undefined : text };
}

function respellName(text: string, surname: string): Respelling {
  const name = mendName(text, surname);
  return { text: name, keep: name === text || name === `${text}/` ? undefined : text, isCertain: name === text };
}

function respellByKind(
  text: string,
  type: StructureType,
  spec: Spec,
  line: Structure | undefined,
): Respelling | undefined {
  const file = line?.parent?.payload ?? "";
  const only = (written: string | undefined): Respelling | undefined =>
    written === undefined ? undefined : { text: written };
  switch (type.payload) {
    case "enum":
      return respellEnum(text, type);
    case "enum-list":
      return respellEnumList(text, type);
    case "flag":
      return /^y$/i.test(text) ? { text: "Y", isCertain: true } : undefined;
    case "age":
      return respellAge(text, type, spec);
    case "time": {
      const time = respellTime(text, spec.times);
      return time && { text: time.text, keep: time.isWhole ? undefined : text };
    }
    case "name":
      return respellName(text, tidy(line?.text("SURN") ?? ""));
    case "latitude":
    case "longitude": {
      const coordinate = respellCoordinate(text, type.payload);
      return coordinate ? { text: coordinate, keep: /['\u2032]/.test(text) ? text : undefined } : undefined;
    }
    case "language":
      return only(languageTagOf(text)) ?? { text: "und", keep: text };
    case "language-name": {
      const tag = languageTagOf(text);
      const name = tag && languageNameOf(tag);
      return name ? { text: name, keep: languageTagOf(name) === tag ? undefined : text } : undefined;
    }
    case "media-type":
      return type.tag === "MIME" ? only(mediaTypeOf(text)) : respellMediaType(text, file);
    case "media-format":
      return respellFormat(text, file);
    case "file-path":
      return { text: mendUrl(text) };
    default:
      return undefined;
  }
}

/**
 * Rewrites a payload, from any version or as typed, in the form that a type has in one version.
 * `line` is where it stands, since a file or a SURN beside it may help. Gives undefined if there is no such form.
 */
export function respell(
  payload: string,
  type: StructureType,
  grammar: Grammar,
  line?: Structure,
): Respelling | undefined {
  const text = type.payload === "file-path" ? payload.trim() : tidy(payload);
  if (text === "" && type.payload === "text") return { text: UNKNOWN_TEXT };
  if (isDateType(type)) return respellDate(payload, type, grammar);
  if (text !== payload && !payloadFault(text, type, grammar) && type.payload !== "name")
    return { text, isCertain: !payload.includes("\n") };
  const result = respellByKind(text, type, grammar.spec, line);
  const fault = result?.text ? payloadFault(result.text, type, grammar) : undefined;
  return fault && !(fault instanceof ToleratedFault) ? undefined : result;
}
