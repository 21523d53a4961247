import fc from "fast-check";
import { expect, test } from "vitest";
import { TextNumbers } from "../../../src/support/text-numbers.js";

test("texts get the numbers that a list of the distinct ones gives", () => {
  const texts = fc.array(fc.string({ unit: fc.constantFrom("a", "b", "é"), maxLength: 4 }), {
    size: "medium",
  });
  fc.assert(
    fc.property(texts, (given) => {
      const distinct = [...new Set(given)];
      const numbers = new TextNumbers(distinct.length);
      expect(given.map((text) => numbers.numberOf(text))).toEqual(
        given.map((text) => distinct.indexOf(text)),
      );
      expect(numbers.texts).toEqual(distinct);
    }),
  );
});
