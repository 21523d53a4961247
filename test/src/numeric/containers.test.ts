import fc from "fast-check";
import { expect, test } from "vitest";
import { AliasTable } from "../../../src/numeric/alias-table.js";
import { Heap } from "../../../src/numeric/heap.js";
import type { Random } from "../../../src/support/random.js";
import { vector } from "./support.js";

test("a heap gives up its items in order, after any changes and removals", () => {
  const anyChange = fc.tuple(fc.nat(11), fc.option(fc.nat(5), { freq: 3 }));
  const property = fc.property(fc.array(anyChange, { maxLength: 40, size: "max" }), (changes) => {
    const heap = new Heap(12);
    const keys = new Map<number, number>();
    for (const [item, key] of changes) {
      if (key === null) {
        heap.remove(item);
        keys.delete(item);
      } else {
        heap.set(item, key);
        keys.set(item, key);
      }
    }
    const sorted = [...keys].sort((a, b) => a[1] - b[1] || a[0] - b[0]).map(([item]) => item);
    expect(Array.from({ length: heap.size }, () => heap.pop())).toEqual(sorted);
  });
  fc.assert(property);
});

test.each([[[8]], [[2, 2, 2, 2]], [[0, 1, 3, 4]], [[7, 0, 0, 1]], [[1, 3, 3, 1]]])(
  "over all its random numbers, an alias table draws the eighths %j",
  (eighths) => {
    const table = new AliasTable(vector(...eighths.map((count) => count / 8)));
    const counts = eighths.map(() => 0);
    for (const cell of eighths.keys()) {
      for (let step = 0; step < 8; step++) {
        counts[table.draw({ below: () => cell, bits: () => step << 29 } as unknown as Random)]++;
      }
    }
    expect(counts).toEqual(eighths.map((count) => count * eighths.length));
  },
);
