const ROMAN = /^m{0,3}(cm|cd|d?c{0,4})(xc|xl|l?x{0,4})(ix|iv|v?i{0,4})$/;
const ROMAN_VALUES: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };

/** 0 if the word, in lower case, is no Roman numeral. */
export function romanValue(word: string): number {
  const values = ROMAN.test(word) ? Array.from(word, (letter) => ROMAN_VALUES[letter] ?? 0) : [];
  return values.reduce((sum, value, at) => sum + (value < (values[at + 1] ?? 0) ? -value : value), 0);
}

// Units, tens and hundreds, in order. A letter's final form has the value of its usual one.
const HEBREW_LETTERS = "אבגדהוזחטיכלמנסעפצקרשת";
const HEBREW_FINALS: Record<string, string> = { ך: "כ", ם: "מ", ן: "נ", ף: "פ", ץ: "צ" };
/** A numeral is told from a word by its geresh or gershayim. A year may begin with its thousands. */
export const HEBREW_NUMERAL = /(?<![א-ת])(?:(?:ה['׳]?)?[א-ת]{1,4}["״][א-ת]|(?<!אדר )[א-ת]['׳])(?![א-ת])/g;

export function hebrewValue(numeral: string): number {
  const letters = numeral.replace(/^ה['׳]?(?=[ק-ת])|['"׳״]/g, "");
  const places = Array.from(letters, (letter) => HEBREW_LETTERS.indexOf(HEBREW_FINALS[letter] ?? letter));
  const value = places.reduce((sum, place) => sum + ((place % 9) + 1) * 10 ** Math.floor(place / 9), 0);
  // Years are written without their five thousand.
  return value > 30 ? 5000 + value : value;
}

// Each digit in Han characters and in Hangul. June and October have Korean forms of their own.
const ASIAN_DIGITS = ["〇零영공", "一일", "二이", "三삼", "四사", "五오", "六육유", "七칠", "八팔", "九구"];
const ASIAN_UNITS: Record<string, number> = {
  十: 10,
  십: 10,
  시: 10,
  廿: 20,
  卅: 30,
  百: 100,
  백: 100,
  千: 1000,
  천: 1000,
};
const ASIAN_NUMBER = `(\\d{1,4}|[${ASIAN_DIGITS.join("")}${Object.keys(ASIAN_UNITS).join("")}]{1,7})`;
/** A year, with or without a month and a day, in Chinese, Japanese or Korean. */
export const ASIAN_DATE = new RegExp(
  `(?<!\\d)${ASIAN_NUMBER} ?[年년](?: ?${ASIAN_NUMBER} ?[月월](?: ?${ASIAN_NUMBER} ?[日号號일])?)?`,
  "g",
);

/** Reads digit by digit (一八八一) and by units (二十三). */
export function asianValue(numeral = "0"): number {
  if (/^\d+$/.test(numeral)) return Number(numeral);
  let [sum, digits] = [0, 0];
  for (const sign of numeral) {
    const unit = ASIAN_UNITS[sign];
    if (unit) [sum, digits] = [sum + (digits || 1) * unit, 0];
    else digits = 10 * digits + ASIAN_DIGITS.findIndex((signs) => signs.includes(sign));
  }
  return sum + digits;
}
