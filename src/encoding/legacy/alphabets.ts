/** How a language spells, as far as that tells its words from text that is read in the wrong encoding. */
interface Alphabet {
  /** Its small letters, as the inside of a character class. In Latin script, only those beyond ASCII. */
  letters: string;
  /** What none of its words has. */
  never?: string;
}

const LATIN = {
  french: { letters: "àâæçéèêëîïôœùûüÿ" },
  german: { letters: "äöüßé", never: "(^|[^aeiouäöülnr])ß" },
  spanish: { letters: "áéíñóúüç" },
  portuguese: { letters: "áàâãçéêíóôõúü" },
  italian: { letters: "àèéìíòóùúïçü" },
  swedish: { letters: "åäöéü" },
  danish: { letters: "æøåéóòôü" },
  icelandic: { letters: "áðéíóúýþæöø", never: "^ð" },
  dutch: { letters: "âêîôûáéèëïöü" },
  polish: { letters: "ąćęłńóśźż", never: "^[ąęń]" },
  czech: {
    letters: "áčďéěíňóřšťúůýž",
    never: "^[ůý]|(^|[^bdfmnptv])ě|[bcdfglmnpstv]ň($|[^aáoóuúů])|[bfglmnptv]č[lrv]",
  },
  slovak: { letters: "áäčďéíĺľňóôŕšťúýž", never: "[aeiouy][ĺŕ]|[ĺŕ]([aeiouy]|$)|[bcdfglmnpstv]ň($|[^aáoóuú])" },
  hungarian: { letters: "áéíóöőúüű" },
  croatian: { letters: "čćđšž" },
  romanian: { letters: "ăâîşţșț" },
  turkish: { letters: "âçğı\u0307îöşûü", never: "^ğ" },
  lithuanian: { letters: "ąčęėįšųūž" },
  latvian: { letters: "āčēģīķļņšūž" },
  estonian: { letters: "äöõüšž" },
  vietnamese: { letters: "àáâãèéêìíòóôõùúýăđĩũơưạ-ỹ", never: "[fjwz]|.{8}" },
  yoruba: { letters: "àáèéìíòóùúńẹọṣ\u0300\u0301", never: "[cqvxz]|[^ẹọ][\u0300\u0301]" },
  // Arabic, Russian and the languages of India, as libraries write them.
  romanized: { letters: "āēīōūĭëėḍḥḷṃṅṇṛśṣṭẓʹʺʾʿ\ufe20\ufe21" },
} satisfies Record<string, Alphabet>;

// No vowel, a soft sign that follows no consonant, or a short i that does.
const NOT_CYRILLIC = "^[^аеёиоуыэюяіїєър]+$|(^|[аеёиоуыэюяіїєйьъ])[ьы]|[бвгджзклмнпрстфхцчшщ]й[^о]";

const OTHER = {
  russian: { letters: "а-яё", never: NOT_CYRILLIC },
  ukrainian: { letters: "а-щьюяєіїґ", never: NOT_CYRILLIC },
  belarusian: { letters: "а-зй-шы-яёіў", never: NOT_CYRILLIC },
  serbian: { letters: "а-ик-шђѓѕјљњћќџ", never: NOT_CYRILLIC },
  greek: { letters: "ά-ώΐ", never: "^[^αεηιουωάέήίόύώ]+$|ς.|σ$" },
  hebrew: { letters: "א-תװ-ײ\u05b0-\u05c2", never: "[ךםןףץ]\\p{L}|^\\p{M}" },
  arabic: { letters: "\u0621-\u06d2", never: "ة\\p{L}|^\\p{M}" },
  japanese: { letters: "\\p{sc=Han}ぁ-ヿ" },
  chinese: { letters: "\\p{sc=Han}" },
  // Korean has Chinese characters too, but Chinese that is read as Korean has far more.
  korean: { letters: "가-힣" },
} satisfies Record<string, Alphabet>;

export type AlphabetName = keyof typeof LATIN | keyof typeof OTHER;
export const LATIN_ALPHABETS = Object.keys(LATIN) as AlphabetName[];

let patterns: [AlphabetName, RegExp][] | undefined;

/** Compiled on first use, since most files are UTF-8. */
function compiled(): NonNullable<typeof patterns> {
  patterns ??= Object.entries<Alphabet>({ ...LATIN, ...OTHER }).map(([name, { letters, never = "^$" }]) => [
    name as AlphabetName,
    new RegExp(`^(?!.*(?:${never}))[${name in LATIN ? "a-z" : ""}${letters}]+$`, "u"),
  ]);
  return patterns;
}

/** The alphabets that can spell all these runs of letters. */
export function alphabetsOf(runs: string[]): AlphabetName[] {
  const small = runs.map((run) => run.toLowerCase());
  return compiled().flatMap(([name, pattern]) => (small.every((run) => pattern.test(run)) ? name : []));
}

/** Whether one language in Latin script has all these small letters beyond ASCII, in whatever order. */
export function areOfOneLanguage(accented: string[]): boolean {
  return Object.values(LATIN).some(({ letters }) => accented.every((letter) => letters.includes(letter)));
}
