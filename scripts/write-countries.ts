// Writes the names of countries from Intl into a table, so that results do not vary with Node's ICU.
import { writeFileSync } from "node:fs";

/** Beside its own language, each country is named in these. English comes first. */
const LANGUAGES = ["en", "de", "fr", "es", "it", "nl", "pt", "sv", "da", "no", "pl", "ru"];
/** Unions, and codes for tests. */
const NO_COUNTRIES = /^(EU|EZ|UN|QO|X[AB]|ZZ)$/;

const nameOf = (region: string, language: string): string | undefined =>
  new Intl.DisplayNames(language, { type: "region", fallback: "none" }).of(region);

const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const table = letters
  .flatMap((first) => letters.map((second) => first + second))
  // Intl gives a former country, such as Yugoslavia, the name of its successor.
  .filter((region) => new Intl.Locale("und", { region }).region === region)
  .filter((region) => !NO_COUNTRIES.test(region) && nameOf(region, "en"))
  .map((region) => {
    const own = Intl.DisplayNames.supportedLocalesOf(new Intl.Locale("und", { region }).maximize().language);
    const names = [...LANGUAGES, ...own].flatMap((language) => nameOf(region, language) ?? []);
    return [region, [...new Set(names)].join("|")];
  });
writeFileSync("src/tree/similar/places/countries.json", `${JSON.stringify(Object.fromEntries(table), null, 2)}\n`);
