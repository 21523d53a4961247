import fc from "fast-check";
import { expect, test } from "vitest";
import { extentOf, undirected } from "./support.js";

test("components stand at least an edge's length apart", () => {
  const sizes = fc.array(fc.integer({ min: 3, max: 14 }), { minLength: 2, maxLength: 9 });
  const property = fc.property(sizes, (all) => {
    const graph = all.reduce((rings, size) => rings.addCycle(size), undirected());
    const places = graph.getLayout("mds").toRows();
    const boxes = all.map((size) => extentOf(places.splice(0, size)));
    for (const [at, a] of boxes.entries()) {
      for (const b of boxes.slice(0, at)) {
        const gaps = [a.left - b.right, b.left - a.right, a.bottom - b.top, b.bottom - a.top];
        expect(Math.max(...gaps)).toBeGreaterThan(0.999);
      }
    }
  });
  fc.assert(property, { numRuns: 25 });
});

test("isolated nodes fill a frame of 4 by 3, row by row", () => {
  const { x, y } = undirected().addNNodes(20).getLayout("mds").toColumns();
  expect(x).toEqual(x.map((_, at) => at % 5));
  expect(y.map(Math.abs)).toEqual(y.map((_, at) => Math.floor(at / 5)));
});

test("small components go beside the large one, and then below it", () => {
  const places = undirected().addNNodes(90).addPath(2).addCycle(24).getLayout("mds").toRows();
  const ring = extentOf(places.slice(92));
  expect([ring.left, ring.top]).toEqual([expect.closeTo(0, 9), expect.closeTo(0, 9)]);
  const pair = extentOf(places.slice(90, 92));
  expect([pair.left - ring.right, pair.width]).toEqual([
    expect.closeTo(1, 9),
    expect.closeTo(1, 9),
  ]);
  const whole = extentOf(places);
  expect(whole.width / whole.height).toBeCloseTo(4 / 3, 0);
  expect(whole.width * whole.height).toBeLessThan(175);
  expect(places.some(({ x, y }) => x === 0 && y < ring.bottom)).toBe(true);
});
