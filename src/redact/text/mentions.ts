import { remembered } from "../../values/remembered.js";
import type { HiddenNames, HiddenPerson } from "./hidden-names.js";
import { NAME_MASK } from "./masks.js";
import { splitIntoWords, type Words } from "./names.js";
import type { Mention, Setting } from "./search.js";
import { REACH, Search, wholeNamesIn } from "./search.js";

/** Finds the names of hidden people in text, in any case and order, and with or without spaces. */
export class MentionFinder {
  private readonly hidden: HiddenNames;
  /** A tree repeats its titles and places, so what is known of a text is kept. */
  private readonly glance = remembered((text) => this.glanceAt(text));

  constructor(hidden: HiddenNames) {
    this.hidden = hidden;
  }

  /** The words of a text that has a hidden given name, and whether a surname goes with it. */
  private glanceAt(text: string): (Words & { hasName: boolean }) | undefined {
    const { hidden } = this;
    const split = splitIntoWords(text, (word) => hidden.isName(word));
    const { words } = split;
    const hasSurname = (given: string, at: number): boolean =>
      words.slice(Math.max(0, at - 1), at + REACH + 1).some((word) => hidden.named(`${given} ${word}`));
    const hasName = words.some(
      (word, at) => wholeNamesIn(word, hidden).length > 0 || (hidden.isGivenName(word) && hasSurname(word, at)),
    );
    return hasName || words.some((word) => hidden.isGivenName(word)) ? { ...split, hasName } : undefined;
  }

  /** `settingOf` is called only for a text that may have a name. */
  find(text: string, near: HiddenPerson[], settingOf: () => Omit<Setting, "near">): Mention[] {
    const seen = this.hidden.sieve.mayBeIn(text) ? this.glance(text) : undefined;
    if (!seen || !(seen.hasName || near.some(({ names }) => names.given.some((word) => seen.words.includes(word)))))
      return [];
    return new Search(text, seen, this.hidden, { ...settingOf(), near }).run();
  }
}

export const NO_SETTING: Omit<Setting, "near"> = {
  owners: () => ({ own: [], relatives: [] }),
  documentYear: () => undefined,
  isPlaceName: () => false,
};

export function maskMentions(text: string, mentions: Mention[]): string {
  let [masked, done] = ["", 0];
  for (const { start, end } of mentions.toSorted((a, b) => a.start - b.start)) {
    if (start >= done) masked += text.slice(done, start) + NAME_MASK;
    done = Math.max(done, end);
  }
  return (masked + text.slice(done)).replace(/\[living\](?:[ ._-]{1,3}\[living\]){1,9}/g, NAME_MASK);
}
