import { countryNamed } from "./countries.js";

/** A sign between two digits stays, since "1-2 Mill Lane" is not "12 Mill Lane". So do brackets and question marks. */
const PUNCTUATION = /[\s.,'’-]+/g;
const EMPTY = "\0";
const isDigit = (character = ""): boolean => character >= "0" && character <= "9";

function unpunctuated(text: string): string {
  return text.replace(PUNCTUATION, (signs, at: number) =>
    isDigit(text[at - 1]) && isDigit(text[at + signs.length]) ? "-" : "",
  );
}

/**
 * Equal for the ways of writing one place that differ in case, spacing, punctuation or the name of its country.
 * An empty jurisdiction counts, since "York, , Maine" is the town, and "York, Maine" may be the county.
 */
export function placeKey(place: string): string {
  const parts = place
    .toLowerCase()
    .split(",")
    .map((part) => part.trim());
  while (parts.length > 1 && parts.at(-1) === "") parts.pop();
  const last = parts.pop() as string;
  return unpunctuated([...parts.map((part) => part || EMPTY), countryNamed(last) ?? last].join());
}
