import fc from "fast-check";
import { expect, test } from "vitest";
import { KeyedList } from "../../src/tree/store/tables/keyed-list.js";
import { TextNumbers } from "../../src/tree/text-numbers.js";

const KEYS = fc.oneof(
  fc.array(fc.integer(), { maxLength: 200 }),
  fc.array(fc.integer({ min: -3, max: 3 }), { maxLength: 200 }),
  fc.array(fc.integer({ min: 2040, max: 2056 }), { maxLength: 200 }),
);

test("a keyed list sorts by key and keeps ties in order, each time that it is used", () => {
  fc.assert(
    fc.property(fc.array(KEYS, { minLength: 1, maxLength: 3 }), (uses) => {
      const list = new KeyedList(200);
      for (const keys of uses) {
        list.clear();
        for (const [number, key] of keys.entries()) list.add(number, key);
        list.sort();
        const sorted = [...keys.entries()].toSorted(([, a], [, b]) => a - b);
        expect([...list.numbers()].map((number, at) => [number, list.key(at)])).toEqual(sorted);
      }
    }),
  );
});

test("texts are numbered in the order in which they are met, whole or as part of a line", () => {
  fc.assert(
    fc.property(fc.array(fc.string({ unit: fc.constantFrom("a", "b", "é", "Ж"), maxLength: 4 })), (texts) => {
      const numbers = new TextNumbers();
      const different = [...new Set(texts)];
      for (const [at, text] of texts.entries())
        expect(at % 2 ? numbers.of(text) : numbers.of(`2 PLAC ${text},`, 7, 7 + text.length)).toBe(
          different.indexOf(text),
        );
      expect(numbers.texts).toEqual(different);
    }),
  );
});

test("many texts keep their own numbers", () => {
  const numbers = new TextNumbers();
  const texts = Array.from({ length: 300_000 }, (_, at) => `Quill ${at.toString(36)}`);
  for (const text of texts) numbers.of(text);
  expect(texts.filter((text, at) => numbers.of(text) !== at)).toEqual([]);
});
