import { displayName, fold } from "./name.js";
import { tidy } from "./text.js";

/** Words that begin a surname, and never a given name. */
const PARTICLES = /^(d[aeiou]s?|de[lnr]|dell[aeo]|la|le|of|st\.?|te[nr]?|van|vom|von|zu[mr]?|mac|mc|fitz|o')$/;

/**
 * The personal name for a text that may be a married surname or a whole name. A surname is marked only where the text
 * shows it, or `isSurname` says that it is one. Gives undefined for a text that only repeats the birth name.
 */
export function marriedName(written: string, birthName: string, isSurname = false): string | undefined {
  const text = tidy(written);
  const [given = "", surname = ""] = birthName.slice(0, 500).split("/").map(tidy);
  const plain = fold(displayName(text));
  if ([surname, given, displayName(birthName)].some((name) => fold(name) === plain)) return undefined;
  if (text.includes("/")) return surname && fold(tidy(text.split("/")[1] ?? "")) === fold(surname) ? undefined : text;
  const words = text.split(" ");
  const ownWords = fold(given).split(" ");
  const start = words.findIndex((word) => !ownWords.includes(fold(word)));
  const rest = words.slice(start);
  if (start < 0 || fold(rest.join(" ")) === fold(surname)) return undefined;
  const isShown = rest.slice(0, -1).every((word) => PARTICLES.test(fold(word)));
  return isSurname || isShown
    ? `${start > 0 ? words.slice(0, start).join(" ") : given} /${rest.join(" ")}/`.trim()
    : text;
}
