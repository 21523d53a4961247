import { combinePictures, correspondenceAnalysis, dataFrame, hclust, mds } from "graphverbs";
import { expect, test } from "vitest";
import { friends, graph } from "../../docs/samples.js";
import { takeWarnings } from "../../support.js";
import { all, expectReadable, legendsOf, pointsOf, textsOf, valuesOf } from "../support.js";

const named = friends.mutateNodeAttrs({ label: ({ label }) => `WWW Department of ${label} & Co` });
const distances = named.getDistances();
const numbers = (picture: { svg: string }, selector: string, name: string) =>
  valuesOf(picture, selector, name).map(Number);

const CHARTS = {
  dendrogram: (options: object) => hclust(distances).plot({ k: 2, ...options }),
  map: (options: object) => mds(distances).plot(options),
  correspondence: (options: object) =>
    correspondenceAnalysis([
      [9, 1, 2],
      [2, 8, 3],
      [1, 2, 7],
    ]).plot(options),
  matrix: (options: object) => named.setEdgeAttrs("weight", ({ id }) => id - 3).plotMatrix(options),
  degrees: (options: object) => named.plotDegreeDistribution({ logScale: true, ...options }),
  nulls: (options: object) =>
    named.cugTest((g) => 1e7 * g.countEdges(), { reps: 30, seed: 1 }).plot(options),
  blocks: (options: object) => named.plotCohesiveBlocks({ hierarchy: true, ...options }),
  boxes: (options: object) => named.getNodeDf().plot({ x: "age", y: "label", ...options }),
};

test.each(Object.entries(CHARTS))(
  "the chart of %s takes the figure's options, and fits its text",
  async (_, draw) => {
    expectReadable(await draw({}));
    const title = "A title that is far too long to stand on one line of so small a chart <&>";
    const picture = await draw({ title, caption: "Source", width: 330, height: 240 });
    expectReadable(picture);
    expect(picture.svg).toContain('width="330" height="240"');
    expect([textsOf(picture, ".title").join(" "), textsOf(picture, ".caption")]).toEqual([
      title,
      ["Source"],
    ]);
  },
);

test("a map has one scale on both axes, at any size", async () => {
  const square = [
    [0, 3, 4],
    [3, 0, 5],
    [4, 5, 0],
  ];
  const picture = await mds(square).plot({ width: 700, height: 300 });
  const [a, b, c] = all(picture, ".dot").map((dot) => pointsOf(dot)[0]);
  expect(Math.hypot(a.x - b.x, a.y - b.y) / Math.hypot(a.x - c.x, a.y - c.y)).toBeCloseTo(0.75, 2);
});

test("two numbers make a scatter plot, without the rows that lack one", async () => {
  const frame = dataFrame({ a: [1, 10, 100, undefined], b: [0, 1, 4, 2], kind: "xyxy".split("") });
  const picture = await frame.plot({
    x: { value: "a", type: "log" },
    y: "b",
    color: "kind",
    label: true,
  });
  const [first, second, third] = all(picture, ".dot").map((dot) => pointsOf(dot)[0]);
  expect((third.x - first.x) / (second.x - first.x)).toBeCloseTo(2, 2);
  expect((third.y - first.y) / (second.y - first.y)).toBeCloseTo(4, 2);
  expect([textsOf(picture, ".label"), legendsOf(picture)]).toEqual([
    ["3", "2", "1"],
    [["kind", "x", "y"]],
  ]);
  expectReadable(picture);
});

test("one column makes a histogram, with stacked colours", async () => {
  const shares = async (picture: Promise<{ svg: string }>) => {
    const heights = numbers(await picture, '[aria-label="rect"] rect', "height");
    return heights.map((height) => Math.round(height / Math.min(...heights)));
  };
  expect(await shares(dataFrame({ v: [1, 1, 1, 2, 5, 5] }).plot())).toEqual([3, 1, 2]);
  expect(await shares(dataFrame({ v: [0.1, 0.12, 0.3, 0.31, 0.39, 0.9] }).plot())).toEqual([
    2, 3, 1,
  ]);
  expect(
    await shares(
      dataFrame({ v: "aaab".split(""), c: "xyyx".split("") }).plot({ x: "v", color: "c" }),
    ),
  ).toEqual([1, 2, 1]);
});

test("a number by a group makes box plots, with Tukey's outliers", async () => {
  const picture = await dataFrame({ g: "a", v: [1, 2, 3, 4, 7, 8, 9, 10, 40] }).plot({
    x: "v",
    y: "g",
  });
  const [left] = numbers(picture, '[aria-label="rect"] rect', "x");
  const [width] = numbers(picture, '[aria-label="rect"] rect', "width");
  const valueAt = (x: number) => Math.round(3 + (6 * (x - left)) / width);
  const ends = all(picture, '[aria-label="link"] path').map((line) =>
    pointsOf(line).map(({ x }) => valueAt(x)),
  );
  expect(ends).toEqual([
    [1, 3],
    [9, 10],
    [7, 7],
  ]);
  expect(numbers(picture, "circle", "cx").map(valueAt)).toEqual([40]);
});

test("a frame's plot says what it cannot do", async () => {
  const frame = friends.getNodeDf();
  await expect(frame.plot()).rejects.toThrow(/^plot: the frame has no single measure/);
  await expect(frame.plot({ x: "team", y: "label" })).rejects.toThrow("both hold categories");
  await frame.plot({ x: "age", size: "age" });
  expect(takeWarnings()).toMatchObject([
    { message: expect.stringContaining('a histogram does not use "size"') },
  ]);
  expectReadable(await frame.filter(() => false).plot({ x: "age" }));
});

test("pictures of any kind combine, each with IDs of its own", async () => {
  const size = { width: 200, height: 100 };
  const parts = [graph.renderGraph(size), graph.renderGraph(size), await graph.plot(size)];
  const picture = await combinePictures(parts, { columns: 2 });
  expect(picture.svg).toContain('width="444" height="244"');
  const cells = all(picture, "svg > g > g > g").map(
    (cell) => cell.getAttribute("transform")!.split(" ")[0],
  );
  expect(cells).toEqual(["translate(4,0)", "translate(212,0)", "translate(4,108)"]);
  const ids = valuesOf(picture, "[id]", "id");
  expect([all(picture, ".node").length, new Set(ids).size]).toEqual([18, ids.length]);
  await expect(combinePictures([])).rejects.toThrow(/^combinePictures: pictures must be/);
});
