import type { DateReading } from "../values/dates/typed/reading.js";

/** A payload in a version's own form. */
export interface Respelling {
  text: string;
  /** What `text` does not say, and so must be kept beside it. */
  keep?: string;
  /** Only case, spacing or a spelling differs, so this is the one right answer. */
  isCertain?: boolean;
  /** `text` holds the original as a phrase, and no value. */
  isPhrase?: boolean;
  /** `keep` says no more than `text`, only in other words. */
  saysAll?: boolean;
  order?: DateReading["order"];
}
