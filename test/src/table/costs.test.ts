// No answer shows how many rows a lookup has read, so these tests look inside.
import { expect, test, vi } from "vitest";
import { Column } from "../../../src/table/column.js";
import { Lookups } from "../../../src/table/lookups.js";
import { RowSlots } from "../../../src/table/row-slots.js";

const upTo = (count: number) => Array.from({ length: count }, (_, at) => at);

test("a large write may reach past the end of a column", () => {
  const slots = upTo(100).map((at) => at + 5);
  const column = Column.of(["a"]).with(slots, slots);
  expect([column.length, column.get(0), column.get(104)]).toEqual([105, "a", 104]);
});

test("an index names no slot past the end of the version that asks", () => {
  const short = Column.of(["a", "b"], true);
  const long = short.with([2, 3], ["a", "a"]);
  expect([short.candidates("a", 0), long.candidates("a", 1)]).toEqual([[0], [2, 3]]);
});

test("later versions share an index, and do not read the column again", () => {
  const column = Column.of(upTo(500).map(String), true);
  column.candidates("7", 0);
  const later = column.with([500], ["7"]);
  const read = vi.spyOn(later, "toArray");
  expect(later.candidates("7", 0)).toEqual([7, 500]);
  expect(read).not.toHaveBeenCalled();
});

/** Node 1 leads to 300 nodes, of which the first is node 2, and 300 lead to node 2. */
function twoHubs() {
  const others = upTo(299).map((at) => at + 3);
  const from = Column.of([1, ...others.map(() => 1), ...others], true);
  const to = Column.of([2, ...others, ...others.map(() => 2)], true);
  const [rows, lookups] = [RowSlots.numbered(599), new Lookups()];
  const reads = vi.spyOn(from, "get");
  return (source: number, target: number) => {
    reads.mockClear();
    const slots = lookups.slotsBetween(rows, from, to, source, target);
    return { slots, isCheap: reads.mock.calls.length < 10 };
  };
}

test("an edge is sought from its end of lower degree, however often", () => {
  const find = twoHubs();
  for (let turn = 0; turn < 50; turn++) {
    expect(find(1, 3)).toEqual({ slots: [1], isCheap: true });
    expect(find(3, 2)).toEqual({ slots: [300], isCheap: true });
  }
  expect(find(1, 2).isCheap).toBe(false);
});

test("the edges between two hubs get an index, once searching has cost as much", () => {
  const find = twoHubs();
  const found = upTo(12).map(() => find(1, 2));
  expect(found.map(({ slots }) => slots)).toEqual(upTo(12).map(() => [0]));
  expect(found.findIndex(({ isCheap }) => isCheap)).toBe(9);
});
