import fc from "fast-check";
import { createGraph, createGraphSeries } from "graphverbs";
import { anyGraph } from "graphverbs/testing";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { friends, graph } from "../../docs/samples.js";
import { gap } from "../../src/algorithms/layouts/support.js";
import { takeWarnings } from "../../support.js";
import {
  all,
  circlesOf,
  expectReadable,
  inherited,
  pointsOf,
  textsOf,
  valuesOf,
} from "../support.js";

const pair = createGraph().addNNodes(2).setNodeAttrs("x", [0, 1]).setNodeAttrs("y", 0);
const idsOf = (elements: Iterable<Element>) =>
  [...elements].map((element) => Number(element.getAttribute("data-id"))).sort((a, b) => a - b);

test("any graph is drawn whole and readably, and the same each time", async () => {
  const label = fc.string({ unit: fc.constantFrom(...'W<&"i Ж'.split("")), maxLength: 30 });
  const sizes = fc.record({
    width: fc.integer({ min: 60, max: 900 }),
    height: fc.integer({ min: 60, max: 900 }),
  });
  const property = fc.asyncProperty(
    anyGraph({ nodeData: { name: label } }),
    sizes,
    label,
    async (any, size, title) => {
      const options = {
        ...size,
        title,
        caption: title,
        label: "name",
        color: "name",
        size: "id",
      } as const;
      const picture = await any.plot(options);
      new SaxesParser().write(picture.svg).close();
      expectReadable(picture);
      expect(idsOf(all(picture, ".node"))).toEqual(any.getNodeIds());
      expect(idsOf(all(picture, ".edge"))).toEqual(any.getEdgeIds());
      expect(picture.svg).toContain(`width="${size.width}" height="${size.height}"`);
      expect((await any.plot(options)).svg).toBe(picture.svg);
    },
  );
  await fc.assert(property, { numRuns: 12 });
});

test("large marks are kept apart, and fill the frame", async () => {
  const hubs = createGraph({ directed: false }).addPaGraph(70, { m: 2, seed: 1 });
  const circles = circlesOf(await hubs.plot({ size: 14, width: 500, height: 600, label: false }));
  const gaps = circles.flatMap((a, at) => circles.slice(0, at).map((b) => gap(a, b)));
  expect(Math.min(...gaps)).toBeGreaterThan(28);
  for (const [axis, room] of [
    ["x", 472],
    ["y", 572],
  ] as const) {
    const values = circles.map((circle) => circle[axis]);
    expect(Math.min(...values)).toBeGreaterThanOrEqual(14);
    expect(Math.max(...values)).toBeLessThanOrEqual(room - 14);
    expect(Math.max(...values) - Math.min(...values)).toBeGreaterThan(0.8 * room);
  }
});

test("given positions keep their shape, with y upward", async () => {
  const placed = createGraph().addPath(3).setNodeAttrs("u", [0, 4, 4]).setNodeAttrs("v", [0, 0, 3]);
  const pinned = placed.copyNodeAttrs("u", "x").copyNodeAttrs("v", "y");
  const frame = pinned.getNodeDf().select("id", "x", "y").sortBy("id", { descending: true });
  for (const picture of [
    placed.plot({ layout: { x: "u", y: "v" } }),
    pinned.plot(),
    placed.plot({ layout: frame as never }),
  ]) {
    const [a, b, c] = circlesOf(await picture);
    expect((b.y - c.y) / (b.x - a.x)).toBeCloseTo(0.75, 2);
  }
  await expect(placed.addNode().plot({ layout: { x: "u", y: "v" } })).rejects.toThrow(
    /x of node 4/,
  );
  await pinned.plot({ seed: 2 });
  expect(takeWarnings()).toMatchObject([{ code: "noEffect" }]);
});

test("layered puts every edge downward, and leads a long one around the nodes", async () => {
  const picture = await createGraph().addPath(4).addEdge(1, 4).plot({ layout: "layered" });
  const ys = circlesOf(picture).map(({ y }) => y);
  expect(ys).toEqual([...new Set(ys)].sort((a, b) => a - b));
  expect(valuesOf(picture, ".edge path:first-child", "d").map((d) => d.includes("C"))).toEqual([
    false,
    false,
    false,
    true,
  ]);
});

test("an edge runs from rim to rim, and its arrowhead ends there", async () => {
  const picture = await pair.addEdge(1, 2).plot({ size: 10 });
  const [tail, head] = circlesOf(picture);
  const [line, arrow] = all(picture, ".edge path").map(pointsOf);
  expect([line[0].x - tail.x, head.x - arrow[0].x]).toEqual([
    expect.closeTo(10, 1),
    expect.closeTo(10, 1),
  ]);
  expect([arrow[1].x, (arrow[1].y + arrow[2].y) / 2]).toEqual([
    line[1].x,
    expect.closeTo(head.y, 1),
  ]);
  expect(Math.abs(arrow[1].y - arrow[2].y)).toBeCloseTo(0.72 * (arrow[0].x - arrow[1].x), 1);
  const square = await pair.addEdge(1, 2).plot({ size: 10, shape: () => "square" });
  expect(pointsOf(all(square, ".edge path")[1])[0].x).toBeCloseTo(
    pointsOf(all(square, ".node")[1])[2].x,
    1,
  );
});

test("dir chooses the arrowheads", async () => {
  const arrowsAt = async (dir: string) => {
    const picture = await pair.addEdge(1, 2, { edgeAes: { dir } }).plot();
    const corners = all(picture, ".edge path[fill]").flatMap(pointsOf);
    return corners.filter((_, at) => at % 3 === 0).map(({ x }) => (x < 150 ? "tail" : "head"));
  };
  expect(await Promise.all(["none", "back", "both"].map(arrowsAt))).toEqual([
    [],
    ["tail"],
    ["tail", "head"],
  ]);
});

test("mutual and parallel edges curve apart, and loops stand away from the others", async () => {
  const picture = await pair.addEdgesWString("1->2 1->2 2->1 2->2 2->2").plot();
  const [, head] = circlesOf(picture);
  const lines = all(picture, ".edge path:first-child").map(pointsOf);
  expect(lines.slice(0, 3).map((line) => Math.sign(Math.round(line[1].y - head.y)))).toEqual([
    1, 0, -1,
  ]);
  const [inner, outer] = lines.slice(3).map((line) => Math.max(...line.map(({ x }) => x)) - head.x);
  expect([inner > 2 * head.r, outer > inner + 5]).toEqual([true, true]);
});

test("labels go to the largest nodes, or by priority, and each stands beside its node", async () => {
  const labels = async (options: Parameters<typeof friends.plot<typeof friends>>[0]) =>
    textsOf(await friends.plot(options), ".label");
  expect(await labels({ label: { top: 2 } })).toEqual(["Bo", "Cy"]);
  expect(await labels({ size: "age", label: { top: 2 } })).toEqual(["Flo", "Gus"]);
  expect(await labels({ label: { value: "age", top: 1, priority: ({ age }) => -age } })).toEqual([
    "25",
  ]);
  expect(await labels({ label: ({ age, label }) => age > 50 && label })).toEqual(["Flo"]);
  expect(await labels({ label: false })).toEqual([]);
  const picture = await friends.plot();
  const gaps = all(picture, ".label").map((label) => {
    const [id, x, y] = ["data-id", "x", "y"].map((name) => Number(label.getAttribute(name)));
    return gap({ x, y }, circlesOf(picture)[id - 1]);
  });
  expect([gaps.length, Math.min(...gaps) > 10, Math.max(...gaps) < 28]).toEqual([12, true, true]);
  expect(valuesOf(picture, ".label", "paint-order")[0]).toBe("stroke");
});

test.each([
  ["the frame's side", [0, 1, 0], 360, [2, 3, 1]],
  ["its neighbours' labels", [0, 0, 0], 540, [3, 1, 2]],
])("a label that is asked for makes way for %s", async (_, y, width, priority) => {
  const label = ["left", "middle", "right"].map(
    (place) => `a long name for the node at the ${place}`,
  );
  const row = createGraph().addNNodes(3, { label, nodeData: { x: [0, 1, 2], y } });
  const picture = await row.plot({ width, height: 300, size: 3, label: { top: 3, priority } });
  expect(textsOf(picture, ".label")).toHaveLength(3);
  expectReadable(picture);
});

test("a label takes the side without edges, and an edge's label its middle", async () => {
  const picture = await pair.addEdge(1, 2, { rel: "likes" }).plot({ edgeLabel: true });
  const [tail, head] = circlesOf(picture);
  const [first, second] = valuesOf(picture, ".label", "x").map(Number);
  expect([first < tail.x, second > head.x]).toEqual([true, true]);
  expect(Number(valuesOf(picture, ".edge-label", "x"))).toBeCloseTo((tail.x + head.x) / 2, 1);
});

test("highlight takes nodes, a condition, a path or the selection", async () => {
  const standing = async (source: typeof graph, highlight: never) => {
    const picture = await source.plot({ highlight });
    const edges = all(picture, ".edge").filter(
      (edge) => Number(inherited(edge, "stroke-opacity")) > 0.5,
    );
    const nodes = circlesOf(picture)
      .filter(({ opacity }) => opacity === null)
      .map(({ id }) => id);
    expect(idsOf(all(picture, ".label"))).toEqual(nodes);
    return [nodes, idsOf(edges)];
  };
  const both = [
    [1, 2],
    [1, 2],
  ];
  expect(await standing(graph, ["Ada", 2] as never)).toEqual(both);
  expect(await standing(graph, (({ id }: { id: number }) => id < 3) as never)).toEqual(both);
  expect(await standing(graph.selectNodesById([1, 2]), "selection" as never)).toEqual(both);
  expect(await standing(graph, { nodes: [1, 2], edges: [1] } as never)).toEqual([[1, 2], [1]]);
  expect(await standing(graph.selectEdgesByEdgeId(5), "selection" as never)).toEqual([[3, 4], [5]]);
  await expect(graph.plot({ highlight: "selection" })).rejects.toMatchObject({
    code: "noSelection",
  });
});

test("a hull holds its group and no other, in its colour or else under its name", async () => {
  const picture = await friends.plot({ hulls: ({ id }) => (id % 2 ? "odd" : "even") });
  const inside = all(picture, ".hull")
    .map(pointsOf)
    .map((corners) =>
      circlesOf(picture)
        .filter(({ x, y }) =>
          corners.every((b, at) => {
            const a = corners.at(at - 1)!;
            return (b.x - a.x) * (y - a.y) < (b.y - a.y) * (x - a.x);
          }),
        )
        .map(({ id }) => id),
    );
  expect(inside).toEqual([
    [2, 4, 6, 8, 10, 12],
    [1, 3, 5, 7, 9, 11],
  ]);
  expect(valuesOf(picture, ".hull", "fill")).toEqual(["#0072b2", "#e69f00"]);
  expect(textsOf(await friends.plot({ hulls: "team", color: "age" }), ".hull-label")).toEqual([
    "blue",
    "red",
  ]);
});

const panelsOf = (picture: { svg: string }) =>
  all(picture, ".panel").map((panel) => [
    panel.querySelector(".facet")!.textContent,
    idsOf(panel.querySelectorAll(".node")),
    idsOf(panel.querySelectorAll(".edge")),
  ]);

test("a facet of the nodes or of the edges makes a panel for each value", async () => {
  const picture = await graph.plot({ facet: "team" });
  expectReadable(picture);
  expect(panelsOf(picture)).toEqual([
    ["blue", [4, 5, 6], [6, 7, 8]],
    ["red", [1, 2, 3], [1, 2, 3, 4]],
  ]);
  const years = pair.addEdgesWString("1->2 2->1").setEdgeAttrs("year", [2020, null]);
  expect(panelsOf(await years.plot({ facet: "year" }))).toEqual([
    ["year 2020", [1, 2], [1]],
    ["year missing", [1, 2], [2]],
  ]);
  await expect(createGraph().addNNodes(65).plot({ facet: "id" })).rejects.toMatchObject({
    code: "tooLarge",
  });
});

test("the panels of a series share positions by label, and scales", async () => {
  const first = createGraph({ graphName: "then" }).addPath(3, {
    label: "abc".split(""),
    nodeData: { v: 1 },
  });
  const second = createGraph().addPath(3, { label: "cda".split(""), nodeData: { v: 4 } });
  const picture = await createGraphSeries({ graph: first })
    .addGraphToGraphSeries(second)
    .plot({ size: "v", columns: 1 });
  expect(panelsOf(picture).map(([title]) => title)).toEqual(["then", "2"]);
  const [[a, , c], [c2, , a2]] = all(picture, ".panel").map((panel) =>
    circlesOf({ svg: panel.outerHTML }),
  );
  expect([a2.x, c2.x, a2.y - c2.y, a2.r / a.r]).toEqual([
    a.x,
    c.x,
    expect.closeTo(a.y - c.y, 1),
    expect.closeTo(2, 1),
  ]);
  expect(a2.y).toBeGreaterThan(a.y + 100);
  await expect(createGraphSeries().plot()).rejects.toThrow("plot: the series is empty");
});

test("a layout can be aborted", async () => {
  const slow = createGraph()
    .addGrid2d(150, 150)
    .plot({ signal: AbortSignal.timeout(30) });
  await expect(slow).rejects.toMatchObject({ code: "aborted", verb: "plot" });
});

test("the page holds the figure's marks, and text only as text", async () => {
  const note = "</script><b>";
  const picture = await pair
    .addEdge(1, 2)
    .setNodeAttrs("label", [note, "b"])
    .plot({ color: "label", title: note });
  expect(picture.html).not.toContain(note);
  const data = JSON.parse(
    /id="figure" type="application\/json">(.*?)<\/script>/.exec(picture.html)![1],
  );
  expect(data).toMatchObject({
    nodes: {
      name: [note, "b"],
      rank: [0, 1],
      color: ["#0072b2", "#e69f00"],
      x: circlesOf(picture).map(({ x }) => expect.closeTo(x, 1)),
    },
    edges: { tail: [0], head: [1] },
    filters: [{ isOfEdges: false, entries: [0, 1] }],
    attributes: expect.arrayContaining([
      ["id", ["1", "2"]],
      ["x", ["0", "1"]],
    ]),
  });
});
