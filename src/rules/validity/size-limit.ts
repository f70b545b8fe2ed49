import { onPayload, onTag, onXref } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import type { Citation } from "../../grammar/clauses.js";
import { listItems, payloadFault } from "../../grammar/payloads.js";
import { countCharacters } from "../../syntax/reader.js";
import { Flag, type Structure } from "../../syntax/structure.js";

/** The text of each line that a payload was written on. */
function writtenLines({ payload, cuts }: Structure): string[] {
  const ends = [...(cuts?.offsets ?? []), payload.length];
  return ends.flatMap((end, at) => payload.slice(ends[at - 1] ?? 0, end).split("\n"));
}

const longestOf = (texts: string[]): number => texts.reduce((most, text) => Math.max(most, countCharacters(text)), 0);

export const sizeLimit: Rule = {
  name: "size-limit",
  severity: "warning",
  effect: "harmless",
  counted: "overlong value{s}",
  summary: "A value, identifier, tag or record is larger than 5.x allows.",
  why: "Programs with fields of fixed size cut the value off; most others do not mind. 7.0 has no such limits. The errata of 5.5.1 lift its limit of 30 characters on file names.",
  example: { version: "5.5.1", bad: "0 @I1@ INDI\n1 RIN 1234567890123", good: "0 @I1@ INDI\n1 RIN 123456789012" },
  create(file, report) {
    const { spec } = file;
    const { sizes } = spec.features;
    if (!sizes) return {};
    const help = "some programs will cut it off: shorten it, or convert to 7.0, which has no limits";
    const exceeds = (what: string, size: number, most: number, unit = "characters"): string =>
      `${what} has ${size} ${unit}; ${spec.version} allows ${most}`;
    const { phraseSize } = spec.dates;
    /** The tags that fill the characters in which tags must differ, by those characters. */
    const longTags = new Map<string, string>();
    return {
      select: ({ lines, payload, entry }, { isLong }) =>
        isLong ||
        lines !== undefined ||
        entry.itemSize !== undefined ||
        (payload === "date" && phraseSize !== undefined),
      structure(structure, type) {
        const { size = Number.POSITIVE_INFINITY, lines, continued } = type;
        const { payload, tag } = structure;
        if (structure.has(Flag.damaged) || payload === "") return;
        // Another rule has spoken of this line.
        if (structure.endColumn > Number(spec.syntax.maxLen) || payloadFault(payload, type, file)) return;
        const parts = payload.split("\n");
        // Spaces that pad a value are reported as that.
        const longest = longestOf(continued ? writtenLines(structure) : [type.hasForm ? payload.trim() : payload]);
        const { itemSize } = type.entry;
        const item = itemSize ? longestOf(listItems(payload)) : 0;
        const phrase =
          type.payload === "date" && payload.endsWith(")")
            ? countCharacters(payload.slice(payload.indexOf("(") + 1, -1))
            : 0;
        const [fewest, most] = lines ?? [1, parts.length];
        const at = onPayload(structure);
        const say = (message: string, cites: Citation = "value"): void => report({ at, message, help, cites });
        if (longest > size) say(exceeds(continued ? `a line of ${tag}` : tag, longest, size));
        else if (itemSize && item > itemSize) say(exceeds(`an item of ${tag}`, item, itemSize));
        else if (phraseSize && phrase > phraseSize) say(exceeds("the phrase", phrase, phraseSize));
        else if (parts.length > most && most > 1) say(exceeds(tag, parts.length, most, "lines"), "structure");
        else if (parts.length < fewest)
          report({
            at,
            message: `${tag} has one line; ${spec.version} asks for at least ${fewest}`,
            help: "write it as on a mailing label, with CONT",
            cites: "structure",
          });
      },
      untyped(structure) {
        const { tag } = structure;
        const { shortestTag = 0, tagPrefix } = sizes;
        if (tag.length > shortestTag + 1 && tag.length < (tagPrefix ?? sizes.tag)) return;
        const length = countCharacters(tag);
        const say = (message: string, remedy: string): void => report({ at: onTag(structure), message, help: remedy });
        if (length > sizes.tag) say(exceeds("the tag", length, sizes.tag), help);
        else if (length < shortestTag) {
          if (spec.syntax.tag.test(tag)) say(`a tag should have ${shortestTag} characters at least`, "make it longer");
        } else if (tagPrefix && length >= tagPrefix) {
          const earlier = longTags.get(tag.slice(0, tagPrefix));
          if (earlier === undefined) longTags.set(tag.slice(0, tagPrefix), tag);
          else if (earlier !== tag)
            say(`${tag} and ${earlier} are alike in their first ${tagPrefix} characters`, "rename one of them");
        }
      },
      record({ root, size }) {
        const length = root.xref?.length ?? 0;
        if (length > sizes.xref)
          report({ at: onXref(root), message: exceeds("the identifier", length, sizes.xref), help });
        if (sizes.record && size > sizes.record && !root.first("BLOB")) {
          report({
            at: onTag(root),
            message: exceeds("the record", size, sizes.record),
            help: "old programs cannot load it: move long notes to NOTE records",
          });
        }
      },
    };
  },
};
