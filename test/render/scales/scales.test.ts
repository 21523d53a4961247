import { createGraph, dataFrame, type PlotOptions } from "graphverbs";
import { expect, test } from "vitest";
import { friends } from "../../docs/samples.js";
import { takeWarnings } from "../../support.js";
import { all, circlesOf, expectReadable, legendsOf, valuesOf } from "../support.js";

const withValues = (values: unknown[]) =>
  createGraph()
    .addNNodes(values.length)
    .setNodeAttrs("v", ({ id }) => values[id - 1]);

async function drawn(values: unknown[], options: PlotOptions) {
  const picture = await withValues(values).plot({ layout: "circle", ...options });
  expectReadable(picture);
  const circles = circlesOf(picture);
  const [legend] = legendsOf(picture);
  return {
    picture,
    legend,
    fills: circles.map(({ fill }) => fill),
    radii: circles.map(({ r }) => r),
  };
}

test("categories take the palette in sorted order, and a missing value is grey and named", async () => {
  const { fills, legend } = await drawn(["y", "x", undefined, "y"], { color: "v" });
  expect(fills).toEqual(["#e69f00", "#0072b2", "#808080", "#e69f00"]);
  expect(legend).toEqual(["v", "x", "y", "missing"]);
});

test("a long tail of small groups shares one entry", async () => {
  const values = [..."abc".split(""), ..."defghijklmno".repeat(2).split("")];
  const { fills, legend } = await drawn(values, { color: "v" });
  expect(legend).toEqual(["v", ..."defghijklmno".split(""), "3 others"]);
  expect([new Set(fills.slice(0, 3)).size, new Set(fills).size]).toEqual([1, 13]);
});

test("the long form chooses the title, the categories and their colours", async () => {
  const color = { value: "v", title: "Kind", domain: ["c", "a"], palette: ["red", "#00f"] };
  const { fills, legend } = await drawn("abc".split(""), { color });
  expect(fills).toEqual(["#0000ff", "#b8b0a3", "#ff0000"]);
  expect(legend).toEqual(["Kind", "c", "a", "1 other"]);
  expect((await drawn("ab".split(""), { color: { value: "v", palette: "Dark2" } })).fills).toEqual([
    "#1b9e77",
    "#d95f02",
  ]);
  expect((await drawn(["tomato", "#123"], { color: "v" })).fills).toEqual(["#ff6347", "#112233"]);
  expect(await drawn([1, 2], { color: "#abc" })).toMatchObject({
    fills: ["#aabbcc", "#aabbcc"],
    legend: undefined,
  });
});

test.each([
  ["linear", [10, 20, 30, 99], { domain: [10, 30] }, ["10", "15", "20", "25", "30"]],
  ["log", [1, 100, 10_000], { type: "log" }, ["1", "10", "100", "1000", "10,000"]],
  ["diverging", [-4, 0, 4], {}, ["−4", "−2", "0", "2", "4"]],
  ["uneven", [0, 1, 4], { domain: [0, 1, 4] }, ["0", "1", "2", "3", "4"]],
] as const)("a %s ramp runs from end to end", async (_, values, scale, ticks) => {
  const color = { value: "v", palette: ["black", "red", "white"], ...scale };
  const { fills, legend } = await drawn([...values], { color });
  expect(fills.slice(0, 3)).toEqual(["#000000", "#ff0000", "#ffffff"]);
  expect(legend).toEqual(["v", ...ticks]);
});

test("by default high values are dark, signs diverge, and dates read as dates", async () => {
  expect((await drawn([1, 2, NaN], { color: "v" })).fills.slice(1)).toEqual(["#440154", "#808080"]);
  expect((await drawn([-1, 0, 1], { color: "v" })).fills).toEqual([
    "#2166ac",
    "#dcdad5",
    "#b2182b",
  ]);
  const dates = [new Date("2020-01-01"), new Date("2021-06-01")];
  expect((await drawn(dates, { color: "v" })).legend).toEqual(["v", "2020-01-01", "2021-06-01"]);
});

test("a size is an area", async () => {
  const { radii, legend } = await drawn([25, 100, 400, 0], { size: "v" });
  expect([radii[1] / radii[0], radii[2] / radii[1]]).toEqual([
    expect.closeTo(2, 1),
    expect.closeTo(2, 1),
  ]);
  expect(radii[3]).toBeGreaterThan(1);
  expect(legend).toEqual(["v", "0", "100", "200", "300", "400"]);
  const size = { value: "v", range: [1, 7] };
  expect((await drawn([-3, 1, 5, undefined], { size })).radii).toEqual([1, 5, 7, 1]);
  expect((await drawn("abc".split(""), { size })).radii).toEqual([1, 5, 7]);
  expect((await drawn([1, 2], { size: 3 })).radii).toEqual([3, 3]);
});

test("shapes have one area, and a legend", async () => {
  const { picture, legend } = await drawn([..."abcdefg".split(""), undefined], {
    shape: "v",
    size: 10,
  });
  const areas = all(picture, "path.node").map((node) => {
    const corners = node
      .getAttribute("d")!
      .slice(1, -1)
      .split("L")
      .map((at) => at.split(",").map(Number));
    return corners.reduce(
      (sum, [x, y], at) => sum + (corners.at(at - 1)![0] * y - x * corners.at(at - 1)![1]) / 2,
      0,
    );
  });
  expect(areas).toEqual(Array(7).fill(expect.closeTo(100 * Math.PI, 0)));
  expect(legend).toEqual(["v", ..."abcdef".split(""), "1 other", "missing"]);
});

test("every scale in use has a legend, unless they are turned off", async () => {
  const graph = createGraph({ directed: false }).addPath(3).setEdgeAttrs("w", [1, 3]);
  const options = {
    opacity: { value: "id", range: [0.25, 0.75] },
    edgeColor: ({ w }: { w: number }) => w > 1,
    edgeWidth: { value: "w", range: [2, 4] },
    edgeOpacity: { value: "w", range: [0.5, 1] },
  } as const;
  const picture = await graph.plot(options);
  expect(circlesOf(picture).map(({ opacity }) => opacity)).toEqual(["0.25", "0.5", "0.75"]);
  expect(valuesOf(picture, ".edge", "stroke")).toEqual(["#0072b2", "#e69f00"]);
  expect(valuesOf(picture, ".edge", "stroke-width")).toEqual(["2", "4"]);
  expect(valuesOf(picture, ".edge", "stroke-opacity").map(Number)).toEqual([0.5, 1]);
  expect(legendsOf(picture).map(([first]) => first)).toEqual(["id", "false", "w", "w"]);
  expect(legendsOf(await graph.plot({ ...options, legend: false }))).toEqual([]);
});

test("frames and communities are matched by ID", async () => {
  const frame = dataFrame({ id: [3, 1], group: [7, 5] });
  expect(await drawn([0, 0, 0], { color: frame })).toMatchObject({
    fills: ["#0072b2", "#808080", "#e69f00"],
    legend: ["group", "5", "7", "missing"],
  });
  const picture = await friends.plot({ color: friends.findCommunities("fastGreedy").cutAt(2) });
  expect(legendsOf(picture)).toEqual([["community", "1", "2"]]);
});

test("a column may have the name of a colour", async () => {
  const picture = await friends.setNodeAttrs("gold", "yes").plot({ color: "gold" });
  expect(legendsOf(picture)).toEqual([["gold", "yes"]]);
});

test.each([
  [{ color: "agee" }, /^plot: for color, .*"agee".*Did you mean "age"/],
  [{ color: "Tomato" }, /the nodes have no column "Tomato".*its code: "#ff6347"/],
  [{ edgeWidth: "age" }, /"age" is a column of the nodes, not of the edges. Give it to size/],
  [{ color: "rel" }, /"rel" is a column of the edges, not of the nodes. Give it to edgeColor/],
  [
    { size: { value: ({ id }: { id: number }) => id - 1, type: "log" } },
    /size has 0 for node 1.*"linear"/,
  ],
  [{ color: { value: "team", type: "linear" } }, /color has "red" for node 1.*"categorical"/],
  [{ size: { value: "age", domain: [3, 1] } }, /the domain of size must be two rising numbers/],
  [{ size: { value: "age", range: [1] } }, /the range of size must be two numbers/],
  [{ opacity: 2 }, /opacity must be a number from 0 to 1/],
  [{ color: [1, 2] }, /color has 2 values for 12 nodes/],
  [{ color: friends.getLayout("circle") }, /select\("id", "y"\)/],
  [{ shape: { value: "team", range: ["sqare"] } }, /Did you mean "square"/],
  [{ color: { value: "age", titel: "" } }, /Did you mean "title"/],
])("a faulty channel is refused: %#", async (options, message) => {
  await expect(friends.plot(options as never)).rejects.toThrow(message);
});

test("a part of a channel that its scale does not use is named", async () => {
  await friends.plot({ size: { value: "age", palette: "Set1" } as never, columns: 2 });
  expect(takeWarnings().map(({ message }) => message)).toEqual([
    'a single panel does not use "columns". Leave it out.',
    'the channel size does not use "palette". Leave it out.',
  ]);
});
