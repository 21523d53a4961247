import { createGraph, type PlotOptions } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf } from "../../support.js";
import { legendsOf, trueWidth, valuesOf } from "../support.js";

const plotted = (v: unknown[], options: PlotOptions) =>
  createGraph({ nodesDf: { v } }).plot({ layout: "circle", ...options });

const numbersOf = (picture: { svg: string }, selector: string, name: string) =>
  valuesOf(picture, selector, name).map(Number);

test("a ramp is even strips from its first colour up, with a tick before each label", async () => {
  const picture = await plotted([0, 4], { color: { value: "v", palette: ["black", "white"] } });
  const heights = numbersOf(picture, ".legend rect", "height");
  expect(heights).toEqual(
    heights.map((_, at) => expect.closeTo(110 * (1 - at / heights.length), 1)),
  );
  const fills = valuesOf(picture, ".legend rect", "fill");
  expect([fills[0] < "#101010", fills.at(-1)! > "#efefef"]).toEqual([true, true]);
  expect(valuesOf(picture, ".legend path", "d")).toEqual(
    [118.5, 91, 63.5, 36, 8.5].map((y) => `M12,${y}h3`),
  );
  expect(numbersOf(picture, ".legend text", "x")).toEqual([0, 19, 19, 19, 19, 19]);
  expect(legendsOf(picture)).toEqual([["v", "0", "1", "2", "3", "4"]]);
});

test("labels that would collide are left out, and other entries follow the ramp", async () => {
  const color = { value: "v", palette: ["black", "red", "white"], domain: [0, 1, 40] };
  const picture = await plotted([0, 40, undefined], { color });
  const ys = numbersOf(picture, ".legend text", "y").slice(1, -1);
  expect(Math.min(...ys.slice(1).map((y, at) => ys[at] - y))).toBeGreaterThan(13.7);
  const tops = valuesOf(picture, ".legend text", "transform").map((shift) =>
    Number(/,(.*)\)/.exec(shift)![1]),
  );
  expect(tops.at(-1)! - tops.at(-2)!).toBe(127);
});

test("a long entry is cut to the legend's width, with no space before its ellipsis", async () => {
  const names = ["", "i", "ii", "iii", "iiii"].map((start) => start + "m ".repeat(30));
  const [, ...entries] = legendsOf(await plotted(names, { color: "v" }))[0];
  for (const entry of entries) {
    expect(entry).toMatch(/^i*m( m)+…$/);
    expect(Math.abs(11 * trueWidth(entry) - 162.5)).toBeLessThan(8);
  }
});

test("a palette of one's own needs a colour for each group", () => {
  const graph = createGraph({ nodesDf: { v: ["a", "b", "c"] } });
  expect(
    faultOf(() => graph.colorizeNodeAttrs("v", "color", { palette: ["red", "blue"] })),
  ).toMatch(/^wrongLength .*palette has 2 colours for 3 groups\. Give more/);
});

test("the range of an opacity ends at 1, and that of a size need not", async () => {
  const scale = { value: "v", range: [0.5, 4] } as const;
  await expect(plotted([1, 2], { opacity: scale })).rejects.toMatchObject({
    message: expect.stringContaining("range"),
  });
  expect(Math.max(...numbersOf(await plotted([1, 2], { size: scale }), ".node", "r"))).toBe(4);
});

test("a swatch has room for its farthest corner", async () => {
  const picture = await plotted(["a", "b"], { shape: { value: "v", range: ["circle", "square"] } });
  // A square with the area of a circle of radius 5 has a half diagonal of 5 √(π / 2).
  expect(numbersOf(picture, ".legend text", "x")[1]).toBeCloseTo(
    10 * Math.sqrt(Math.PI / 2) + 7,
    1,
  );
});
