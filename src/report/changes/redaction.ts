import type { RedactionResult } from "../../api/redact.js";
import type { Why } from "../../redact/people.js";
import type { RemovalKind } from "../../redact/removal.js";
import { grouped, plural } from "../text.js";

export const REASONS: Record<Why, string> = {
  "own-dates": "may be alive, by their own dates",
  relatives: "may be alive, by their relatives' dates",
  flagged: "marked as living",
  unknown: "with nothing to show that they have died",
  private: "marked as private",
  named: "named to be hidden",
};

/** Each follows a count, of lines unless `NOUNS` says otherwise. */
const REMOVED: Record<RemovalKind, string> = {
  own: "of hidden people and their families removed",
  link: "removed for pointing to something hidden",
  private: "marked as private removed, or cut",
  unused: "removed that nothing in the copy points to",
  omitted: "left out as asked",
  media: "removed for naming someone hidden, or being theirs too",
  submitter: "about the submitter removed",
  name: "with a hidden name masked",
  detail: "cleared of a telephone, address or birth date beside a hidden name",
  email: "cleared of an e-mail address",
  folder: "cleared of the owner's home folder",
};
const NOUNS: Partial<Record<RemovalKind, [one: string, many?: string]>> = {
  unused: ["record"],
  omitted: ["line or record", "lines or records"],
  media: ["picture or other file", "pictures or other files"],
};

export const NO_PROMISE =
  "No program can promise more: free text and pictures may still describe someone without naming them. Read the copy before you publish it.";

/** A headline, then who was hidden and why, what else went, and how much there is to read. */
export function describeRedaction({ people, hidden, removalCounts, maskedTexts }: RedactionResult): string[] {
  const total = Object.values(hidden).reduce((a, b) => a + b);
  return [
    `${grouped(total)} of ${plural(people, "person", "people")} hidden`,
    ...Object.entries(REASONS).flatMap(([why, words]) =>
      hidden[why as Why] > 0 ? `${grouped(hidden[why as Why])} ${words}` : [],
    ),
    ...(Object.entries(removalCounts) as [RemovalKind, number][]).flatMap(([kind, count]) =>
      count > 0 ? `${plural(count, ...(NOUNS[kind] ?? ["line"]))} ${REMOVED[kind]}` : [],
    ),
    ...(maskedTexts > 0
      ? [`${plural(maskedTexts, "text")} kept with a mask, where a trace of someone is likeliest`]
      : []),
  ];
}
