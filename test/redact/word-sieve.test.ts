import fc from "fast-check";
import { expect, test } from "vitest";
import { WordSieve } from "../../src/redact/text/word-sieve.js";

const sieveOf = (word) => {
  const sieve = new WordSieve();
  sieve.add(word);
  return sieve;
};

test("no text that holds the word is let through, in any case and between any signs", () => {
  const sign = fc.stringMatching(/^[\0-@[-`{-\x7f]$/);
  const before = fc.oneof(
    fc.constant(""),
    fc.tuple(fc.string(), sign).map((parts) => parts.join("")),
  );
  const after = fc.oneof(
    fc.constant(""),
    fc.tuple(sign, fc.string()).map((parts) => parts.join("")),
  );
  fc.assert(
    fc.property(before, fc.stringMatching(/^[A-Za-z]{1,100}$/), after, (start, word, end) => {
      expect(sieveOf(word.toLowerCase()).mayBeIn(start + word + end)).toBe(true);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each([
  ["Adam and Canada", false],
  ["ADAM AND CANADA", false],
  ["fromAda", true],
  ["ADAMill", true],
  ["", false],
  ["Adá", true],
  [`${"x".repeat(100)}ada`, true],
])("%j may hold ada: %s", (text, may) => {
  expect(sieveOf("ada").mayBeIn(text)).toBe(may);
});
