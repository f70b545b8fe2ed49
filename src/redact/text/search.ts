import { sensesOf } from "../../values/words/vocabulary.js";
import type { HiddenNames, HiddenPerson } from "./hidden-names.js";
import type { Names, Words } from "./names.js";
import { UNSPACED } from "./names.js";
import { AFTER_PLACE, AT_PLACE, BEFORE_PLACE, CENSUS, CREDITS, MOVES } from "./words.js";

/** In characters. */
const LONGEST_UNSPACED_NAME = 8;

/** The hidden names that a word is, or in a script without spaces holds. */
export function wholeNamesIn(word: string, hidden: HiddenNames): string[] {
  const names = hidden.named(word) ? [word] : [];
  for (let at = 0; hidden.hasUnspaced && at < word.length && UNSPACED.test(word); at++) {
    for (let end = at + 2; end <= Math.min(at + LONGEST_UNSPACED_NAME, word.length); end++)
      if (hidden.named(word.slice(at, end))) names.push(word.slice(at, end));
  }
  return names;
}

/** Where a text stands. Most texts have no hidden name, so the costly parts are asked for only when one has. */
export interface Setting {
  /** The hidden people so close to this record that their given name alone means them. */
  near: HiddenPerson[];
  /** Whether it is a place, whose parts the commas divide. */
  isPlace?: boolean;
  /** The names of the kept people whose record it is, or who point to it; and of their kept partners, parents and children. */
  owners(): { own: Names[]; relatives: Names[] };
  /** The year of the document that the text transcribes, if that is known. */
  documentYear(): number | undefined;
  /** Whether a word is part of a place in this record. */
  isPlaceName(word: string): boolean;
}

/** A hidden person's name in a text. */
export interface Mention {
  start: number;
  end: number;
  people: HiddenPerson[];
  /** Whether it is a given name alone. */
  isAlone: boolean;
}

/** How many words may stand between a given name and a surname, plus one. */
export const REACH = 3;

/** The farthest that a year in the same sentence can be from a name and still date it. */
const SENTENCE = 200;

/** How many more words a name may have than the file gives it: a middle name and a married surname. */
const MOST_FURTHER_NAMES = 2;

const A_YEAR = /(?<!\d)(1\d|20)\d\d(?!\d)/g;

export const isMonth = (word: string): boolean => sensesOf(word).some(({ kind }) => kind === "month");

/** Finds the hidden people in one text. Where the evidence does not decide, a name is taken for theirs. */
export class Search {
  private readonly text: string;
  private readonly words: string[];
  private readonly starts: number[];
  private readonly ends: number[];
  private readonly years: number[];
  private readonly latestYear: number;
  private readonly hidden: HiddenNames;
  private readonly setting: Setting;

  constructor(text: string, { words, starts, ends }: Words, hidden: HiddenNames, setting: Setting) {
    this.text = text;
    this.words = words;
    this.hidden = hidden;
    this.setting = setting;
    this.starts = starts;
    this.ends = ends;
    this.years = [...new Set(text.match(A_YEAR))].map(Number);
    this.latestYear = Math.max(0, ...this.years);
  }

  /** What stands between a word and the next. */
  private gapAfter(at: number): string {
    return this.text.slice(this.ends[at] ?? 0, this.starts[at + 1]);
  }

  private isCapital(at: number): boolean {
    return !/^\p{Ll}/u.test(this.text.charAt(this.starts[at] ?? 0));
  }

  /** "St Mary", "Mary Street", "3 May 1940". */
  private isOtherThing(at: number): boolean {
    const { words } = this;
    const follows = (set: ReadonlySet<string>): boolean =>
      set.has(words[at - 1] ?? "") && /^[. -]{1,2}$/.test(this.gapAfter(at - 1));
    if (
      follows(BEFORE_PLACE) &&
      !/\d\W*\p{L}+ $/u.test(this.text.slice(Math.max(0, (this.starts[at - 1] ?? 0) - 20), this.starts[at - 1]))
    )
      return true;
    const isDated = /\d(st|nd|rd|th)?\.? (of )?$/.test(this.before(at, 10)) || /^\.?,? \d/.test(this.gapAfter(at));
    return (
      isDated &&
      isMonth(words[at] as string) &&
      !/^ \p{Lu}/u.test(this.text.slice(this.ends[at], (this.ends[at] ?? 0) + 2))
    );
  }

  private before(at: number, length: number): string {
    const start = this.starts[at] ?? 0;
    return this.text.slice(Math.max(0, start - length), start);
  }

  /** Whether a given name alone is a place: "in Virginia", "moved to Georgia", "Richmond, Virginia". */
  private isPlaceAlone(at: number): boolean {
    const { words } = this;
    const [second = "", first = "", word = "", next = ""] = [words[at - 2], words[at - 1], words[at], words[at + 1]];
    if (AFTER_PLACE.has(next) && /^('s)? $/.test(this.gapAfter(at)) && this.isCapital(at + 1)) return true;
    if (this.gapAfter(at - 1) === " " && (AT_PLACE.has(first) || (/^(to|from)$/.test(first) && MOVES.has(second))))
      return true;
    return at > 0 && this.gapAfter(at - 1) === ", " && this.isCapital(at - 1) && this.setting.isPlaceName(word);
  }

  /** Whether a name is in a text, or a document, from before any of its hidden bearers was born. */
  private isOlder(first: number, last: number, people: HiddenPerson[], hasKeptNamesake: boolean): boolean {
    const bornFrom = Math.min(...people.map((person) => person.bornFrom));
    const isCredited =
      CREDITS.has(this.words[first - 1] ?? "") ||
      (this.words[first - 1] === "of" && CREDITS.has(this.words[first - 2] ?? ""));
    if (this.latestYear >= bornFrom || isCredited) return false;
    if ((this.setting.documentYear() ?? bornFrom) < bornFrom) return true;
    const end = this.ends[last] ?? 0;
    const lead =
      this.before(first, SENTENCE)
        .split(/\n|\p{Ll}{3}\. /u)
        .at(-1) ?? "";
    const tail = this.text.slice(end, end + SENTENCE).split(/\n|\p{Ll}{3}\. /u)[0] ?? "";
    const hasYear = (text: string): boolean => text.match(A_YEAR) !== null;
    if (hasKeptNamesake ? hasYear(lead + tail) : CENSUS.test(lead) && hasYear(lead)) return true;
    // "In 1881 John Wray", "John Wray (1821-1890)", "John Wray, born 3 May 1821".
    return (
      /(^|\b[Ii]n )1\d{3}\W{1,3}$/.test(lead) || /^[ ,(]{1,3}(\p{L}{1,8}\.? )?(\d\d? \p{L}{3,9} )?1\d{3}\b/u.test(tail)
    );
  }

  /** Whether the words of a name, or its setting, show that it is that of someone who is kept. */
  private isOfKept(
    first: number,
    last: number,
    people: HiddenPerson[],
    fits: (names: Names) => boolean,
    namesakes: Names[],
  ): boolean {
    const { setting, words } = this;
    if (people.some(({ birthYears }) => birthYears.some((year) => this.years.includes(year)))) return false;
    const has = ({ given, surnames }: Names, word: string): boolean => given.includes(word) || surnames.includes(word);
    // A word that only the kept namesake has: "Mary Jane Wray", or "Richard Pell Wray".
    const run = [first - 1, first + 1, first + 2, last + 1].filter((at) =>
      at < first ? this.gapAfter(at) === " " : at > last ? this.gapAfter(last) === " " : at < last,
    );
    const extra = run.map((at) => words[at] ?? "").filter((word) => !people.some(({ names }) => has(names, word)));
    const longer = [...namesakes, ...extra.flatMap((word) => this.hidden.keptNamed(`${words[first]} ${word}`))];
    const whole = words.slice(first, last + 1);
    if (longer.some((names) => whole.every((word) => has(names, word)) && extra.some((word) => has(names, word))))
      return true;
    const { own, relatives } = setting.owners();
    return own.some(fits) || (relatives.some(fits) && !people.some((person) => setting.near.includes(person)));
  }

  /** The last word of a name that goes on with up to `most` more, as in "Odile M. Larkin" or "Odile (Fenn) Larkin". */
  private endOfName(last: number, most: number): number {
    const isInitial = (at: number): boolean =>
      this.words[at]?.length === 1 && /^\.\s?$/.test(this.text.slice(this.ends[at], (this.ends[at] ?? 0) + 2));
    let end = last;
    for (let left = most; left > 0 && end + 1 < this.words.length && this.isCapital(end + 1); end++) {
      const gap = this.gapAfter(end).slice(end > last && isInitial(end) ? 1 : 0);
      if (!/^(\)?\p{Zs}\(?|-)$/u.test(gap) || UNSPACED.test(this.words[end + 1] ?? "")) break;
      if (this.words[end + 1]?.length === 1 ? !isInitial(end + 1) : this.isOtherThing(end + 1)) break;
      if (!isInitial(end + 1)) left--;
    }
    return end;
  }

  /** A surname that stayed beside a masked name would tell who it is, so the rest of the name goes too. */
  private mention(first: number, last: number, people: HiddenPerson[], isAlone = false): Mention {
    const further = isAlone ? MOST_FURTHER_NAMES : people.every(({ isMan }) => isMan) ? 0 : 1;
    const start = this.starts[first] as number;
    const end = this.ends[this.endOfName(last, further)] as number;
    const closesBracket = this.text[end] === ")" && /\([^)]*$/.test(this.text.slice(start, end));
    return { start, end: end + Number(closesBracket), people, isAlone };
  }

  /** A name in one word: "adaquill", or in Chinese, part of a longer run of characters. */
  private wholeAt(at: number): Mention | undefined {
    const word = this.words[at] as string;
    for (const name of wholeNamesIn(word, this.hidden)) {
      const people = this.hidden.named(name) ?? [];
      const fits = ({ given, surnames }: Names): boolean =>
        surnames.some((last) => given.some((first) => name === first + last || name === last + first));
      if (!this.isOtherThing(at) && !this.isOfKept(at, at, people, fits, []) && !this.isOlder(at, at, people, false))
        return this.mention(at, at, people);
    }
    return undefined;
  }

  /** A given name with a surname just before it or soon after it. Gives "kept" if that is the name of someone else. */
  private pairsAt(at: number): Mention[] | "kept" {
    const { words, hidden } = this;
    const given = words[at] as string;
    const found: Mention[] = [];
    let isKept = false;
    for (let other = Math.max(0, at - 1); other <= at + REACH && other < words.length; other++) {
      const surname = words[other] as string;
      const name = `${given} ${surname}`;
      const [first, last] = [Math.min(at, other), Math.max(at, other)];
      const people = other === at ? undefined : hidden.named(name);
      const namesakes = hidden.keptNamed(name);
      isKept ||=
        other > at &&
        namesakes.length > 0 &&
        /^[\p{L} .]*$/u.test(this.text.slice(this.starts[first], this.ends[last]));
      if (!people || (this.setting.isPlace && this.text.slice(this.starts[first], this.ends[last]).includes(",")))
        continue;
      const fits = (names: Names): boolean => names.given.includes(given) && names.surnames.includes(surname);
      if (
        this.isOfKept(first, last, people, fits, namesakes) ||
        this.isOlder(first, last, people, namesakes.length > 0)
      )
        isKept = true;
      else found.push(this.mention(first, last, people));
    }
    return found.length === 0 && isKept ? "kept" : found;
  }

  /** Alone and in lower case, "will" and "may" are words. */
  private aloneAt(at: number): Mention | undefined {
    const word = this.words[at] as string;
    const people =
      word.length > 2 && this.isCapital(at) ? this.setting.near.filter(({ names }) => names.given.includes(word)) : [];
    if (people.length === 0 || this.isPlaceAlone(at)) return undefined;
    const { own, relatives } = this.setting.owners();
    // A middle name is often the surname of the mother's people, and then it means them.
    const isSurname =
      people.every(({ names }) => names.given[0] !== word) && relatives.some(({ surnames }) => surnames.includes(word));
    const isOwn = isSurname || own.some(({ given, surnames }) => given.includes(word) || surnames.includes(word));
    return isOwn || this.isOlder(at, at, people, false) ? undefined : this.mention(at, at, people, true);
  }

  run(): Mention[] {
    return this.words.flatMap((word, at) => {
      const whole = this.wholeAt(at);
      if (whole) return whole;
      const pairs = this.hidden.isGivenName(word) && !this.isOtherThing(at) ? this.pairsAt(at) : "kept";
      return pairs === "kept" ? [] : pairs.length > 0 ? pairs : (this.aloneAt(at) ?? []);
    });
  }
}
