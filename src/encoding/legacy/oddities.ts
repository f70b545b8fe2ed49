import { areOfOneLanguage } from "./alphabets.js";

const OTHER_SCRIPT = String.raw`[\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Han}\p{sc=Hangul}\p{sc=Katakana}]`;
const SIGN = String.raw`[^\0-\x7f\p{L}\p{M}]`;
const HIGH = String.raw`(?![\0-\x7f])`;

/** What a word read in the wrong code page has, and true text seldom does. */
const IN_CODE_PAGE = [
  // No character, a control, box drawing, mathematics, a lone accent, or a sign that nobody types.
  String.raw`[\ufffd\x80-\x9f\p{Co}\u2200-\u25ff\uff61-\uff9fˆ˜¸¨¯˘˙˚˝˛ˇ¤¦¬ƒ‡‰ⁿ₧]`,
  // A sign inside a word, or one that begins or ends it and is no quotation mark, dash or currency. Catalan has l·l.
  String.raw`(?<=\p{L})(?!·(?:l|(?!\p{Ll}{2}))|[’‘´–—…\xa0\xad\u05be\u05f3\u05f4\u3000-\u303f\uff00-\uff20・])${SIGN}(?=\p{L})`,
  String.raw`(?<=\p{L})[¡¿¢£¥§¶±÷‚„‹]|[¢£¥¶±÷×³¹²¼½¾®™°›](?=\p{L}{2})|(?<!\p{L})[”’…](?=\p{Ll}{3})`,
  `(?<=${SIGN})[¡¿¢£¥§¶±÷×³¹²®™©]`,
  // A capital after a small letter, or a small letter among capitals.
  String.raw`(?<=\p{Ll})${HIGH}\p{Lu}|(?<=${HIGH}\p{Ll})\p{Lu}(?=\p{Ll}|${HIGH}\p{Lu})|(?<=\p{Lu})${HIGH}\p{Lu}(?=\p{Ll})`,
  // Two scripts in one word.
  `(?<=[A-Za-z])${OTHER_SCRIPT}|${OTHER_SCRIPT}(?=[A-Za-z])`,
  // No language in Latin letters has four accented ones in a row, or an ordinal sign inside a word.
  String.raw`(?<=[\xc0-\u017f]{3})[\xc0-\u017f]|(?<=\p{L})[ªºµ](?=\p{L})`,
  // ANSEL puts an accent before its letter, so its é, á, ä, ö, ü and ç look like this, as no language does.
  String.raw`â[aeou]|âi[ao]|è[ao]|èu(?=\p{L})|[âè][AEIOU]|ðc`,
];

const CONSONANT = "[B-DF-HJ-NP-TV-XZb-df-hj-np-tv-xz]";

/** What a word that is no ANSEL has when it is read as that. A rare letter is not odd: libraries made ANSEL for those. */
const IN_ANSEL = [
  // An accent on something that is no letter, or three on one letter.
  String.raw`[^\p{L}\p{M}]\p{M}|\p{M}{3}`,
  // A sign inside a word, or one that begins it where Windows has a capital, as in "¿sa" for "Åsa". Spanish has a capital next.
  String.raw`(?<=\p{L})(?![·’–—…])${SIGN}(?=\p{L})|^[°℗©♯¿¡€ß](?=\p{Ll})|ℓ(?=\p{Ll})`,
  // One of ANSEL's capitals among small letters, as in "MuÞoz" for the "Muñoz" of DOS.
  String.raw`(?<=\p{L})[ŁØĐÞÆŒ](?=\p{Ll})`,
  // One half of a tie or of a double tilde, which Windows has as ë, ì, ú and û.
  String.raw`[\ufe20\ufe22](?!\p{M}?\p{L}\p{M}?[\ufe21\ufe23])|(?<![\ufe20\ufe22].{1,4})[\ufe21\ufe23]`,
  // Windows' accented vowels are ANSEL's accents. So "Sören" loses its vowel, and the r gets a line under it.
  // Sanskrit does have such clusters, with a ring below.
  String.raw`${CONSONANT}{2}[\u0300-\u0324\u0326-\u036f]`,
  // In the same way "Kovács", "Ramón" and "María" get an accent that no language puts on such a letter.
  String.raw`(?!g\u0303)${CONSONANT}[\u0300\u0302\u0303\u0309\u030a\u030c]|[^tshzl]\u0324|[^dltgk]\u0315`,
  // The ñ of "Peña" becomes an ogonek on the vowel after it. Polish has one after i only.
  "[aeou][ąęǫ]",
  // The Portuguese endings of "João" and "Guimarães". Vietnamese has Ngô and Tô.
  "(?<=[a-fh-z])(ôs?|ês)$",
];

/** A word keeps to the accented letters of one language. */
function isInNoAlphabet(word: string): boolean {
  const letters = word.toLowerCase().match(/[\xdf-\xf6\xf8-\u017f]/g) ?? [];
  return letters.length > 1 && !areOfOneLanguage(letters);
}

let patterns: { codePage: RegExp; ansel: RegExp } | undefined;

/** Compiled on first use, since most files are UTF-8 and these patterns are slow to build. */
function compiled(): NonNullable<typeof patterns> {
  patterns ??= { codePage: new RegExp(IN_CODE_PAGE.join("|"), "u"), ansel: new RegExp(IN_ANSEL.join("|"), "u") };
  return patterns;
}

export function isOddInCodePage(word: string): boolean {
  return compiled().codePage.test(word) || word.split("-").some(isInNoAlphabet);
}

export function isOddInAnsel(word: string): boolean {
  return compiled().ansel.test(word);
}
