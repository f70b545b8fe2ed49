import generated from "./countries.json" with { type: "json" };

/**
 * By ISO 3166 code, the names that countries.json lacks. A former state or a part, such as Prussia or Holland, is no
 * other name for a country: a genealogist chooses it on purpose.
 */
const MORE_NAMES: Record<string, string> = {
  US: "USA|US|United States of America|Vereinigte Staaten von Amerika|США",
  GB: "UK",
  "GB-ENG": "England|Eng|Engl|Angleterre|Inglaterra|Inghilterra|Engeland|Англия",
  "GB-SCT": "Scotland|Scot|Schottland|Écosse|Escocia|Scozia|Schotland|Skottland|Szkocja|Шотландия",
  "GB-WLS": "Wales|Cymru|Pays de Galles|Уэльс",
  IE: "Ireland|Éire|Eire",
  NL: "Netherlands|The Netherlands",
  BE: "Belgium|Belgique|België",
  CH: "Switzerland|Suisse|Svizzera",
  CZ: "Czech Republic|Česká republika",
  TR: "Turkey|Türkiye",
  NZ: "New Zealand|NZ",
};

const plain = (name: string): string => name.toLowerCase().replace(/[\s.'’-]/g, "");

let byName: Map<string, string | undefined> | undefined;

/** The first name in the tables of the country that a text names, in lower case and without punctuation. */
export function countryNamed(text: string): string | undefined {
  if (!byName) {
    byName = new Map();
    const table: Record<string, string> = generated;
    for (const code of Object.keys({ ...table, ...MORE_NAMES })) {
      const names = new Set(plain([MORE_NAMES[code], table[code]].filter(Boolean).join("|")).split("|"));
      const [first] = names;
      // A name that two countries have, each in another language, is neither's.
      for (const name of names) byName.set(name, byName.has(name) ? undefined : first);
    }
  }
  return byName.get(plain(text));
}
