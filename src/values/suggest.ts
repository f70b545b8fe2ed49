import { distance } from "fastest-levenshtein";

/** The candidate that a word is most likely a slip for, if any is near. */
export function nearest(
  word: string,
  candidates: Iterable<string>,
  most = Math.max(1, Math.floor(word.length / 3)),
): string | undefined {
  if (word.length > 60) return undefined;
  const letters = (text: string): string => [...text.toLowerCase()].sort().join("");
  let best: string | undefined;
  let least = most + 1;
  for (const candidate of candidates) {
    const steps = distance(word.toLowerCase(), candidate.toLowerCase());
    // Two letters swapped are one slip, and the likeliest.
    const slips = steps === 2 && letters(word) === letters(candidate) ? 0.5 : steps;
    if (slips < least) [best, least] = [candidate, slips];
  }
  return best;
}

/** As `nearest`, but there is always an answer. */
export function closest(word: string, candidates: string[]): string {
  return nearest(word.slice(0, 60), candidates, 1000) ?? "";
}
