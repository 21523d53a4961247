import { createGraph, type Graph } from "graphverbs";
import { expect, test } from "vitest";
import { gap } from "../../src/algorithms/layouts/support.js";
import { all, pointsOf, trueWidth, valuesOf } from "../support.js";

const pinned = (x: number[], y: number[], edges: string) =>
  createGraph()
    .addNNodes(x.length)
    .setNodeAttrs("x", x)
    .setNodeAttrs("y", y)
    .addEdgesWString(edges)
    .addGlobalGraphAttrs("pad", 1, "graph");

const numbersOf = (picture: { svg: string }, selector: string, name: string) =>
  valuesOf(picture, selector, name).map(Number);

/** The middle of the first edge, and the anchor of each line of the labels. */
async function labelled(graph: Graph, label: string | (string | undefined)[], font = "Helvetica") {
  const picture = await graph
    .setEdgeAttrs("label", label)
    .setEdgeAttrs("fontname", font)
    .setEdgeAttrs("fontsize", 10)
    .renderGraph();
  const points = pointsOf(all(picture, ".edge path")[0]);
  const middle = { x: (points[0].x + points[3].x) / 2, y: (points[0].y + points[3].y) / 2 };
  const [x, y] = ["x", "y"].map((name) => numbersOf(picture, ".edge text", name));
  return { picture, middle, x, y };
}

test("the lines of a label are stacked just above the middle of a level edge", async () => {
  const { picture, middle, x, y } = await labelled(pinned([0, 3], [0, 0], "1->2"), "one\ntwo");
  // Lines are 12 apart and 1.5 clear of the edge, with their baselines 3 above their bottoms.
  expect(y.map((baseline) => middle.y - baseline)).toEqual(
    [16.5, 4.5].map((height) => expect.closeTo(height, 1)),
  );
  expect(Math.abs(x[0] - middle.x)).toBeLessThan(10);
  expect(all(picture, ".edge rect")).toEqual([]);
  expect(all(picture, ".edge")[0].textContent.replace(/\s/g, "")).toMatch(/2onetwo$/);
});

test.each([
  ["Helvetica", false],
  ["Helvetica-Bold", true],
])("a label in %s stands half its width beside an upright edge", async (font, isBold) => {
  const text = "little brook, rising";
  const { middle, x } = await labelled(pinned([0, 0], [0, 3], "1->2"), text, font);
  expect(Math.abs(x[0] - middle.x)).toBeCloseTo(5 * trueWidth(text, isBold) + 1.5, 0);
});

test("a label that an edge must cross gets one backdrop, and others get none", async () => {
  const rails = pinned(
    [0, 3, 0, 3, 0, 3, 0, 3],
    [1, 1, 1.1, 1.1, 0.9, 0.9, 4, 4],
    "1->2 3->4 5->6 7->8",
  ).addGlobalGraphAttrs("splines", "line", "graph");
  const label = ["one\ntwo\nsix", undefined, undefined, "free"];
  const { picture, x, y } = await labelled(rails, label);
  const rects = all(picture, ".edge rect");
  expect(rects.map((rect) => rect.nextElementSibling!.textContent)).toEqual(["one"]);
  const [left, top, width, height] = ["x", "y", "width", "height"].map((name) =>
    Number(rects[0].getAttribute(name)),
  );
  expect([left + width / 2, top + 9, height]).toEqual(
    [x[0], y[0], 36].map((value) => expect.closeTo(value, 1)),
  );
});

test("on an edge that is bent, each arrowhead goes with its own end", async () => {
  const row = pinned([0, 1, 2], [0, 0, 0], "1->3").setEdgeAttrs("dir", "both");
  const picture = await row.renderGraph();
  const curve = pointsOf(all(picture, ".edge path")[0]);
  const pivots = valuesOf(picture, ".edge polygon", "transform").map((transform) => {
    const [dx, dy, , x, y] = transform.match(/-?[\d.]+/g)!.map(Number);
    return { x: x + dx, y: y + dy };
  });
  expect(curve).toHaveLength(4);
  expect(gap(pivots[0], curve[0]) + gap(pivots[1], curve[3])).toBeLessThan(0.1);
});
