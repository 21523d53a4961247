import { createGraph, dataFrame, matrix, parseGraph } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf, takeWarnings } from "../../../support.js";

const savedValue = (value: unknown) => createGraph({ nodesDf: [{ value }] }).formatGraph("json");
const cellIn = (text: string) => JSON.parse(text).nodes.columns[2].values[0];

test.each<[unknown, unknown]>([
  [
    [1, "a", true, null],
    [1, "a", true, null],
  ],
  [{ a: { b: 1 } }, { a: { b: 1 } }],
  [-0, { $: "number", value: "-0" }],
  [2n ** 64n, { $: "bigint", value: "18446744073709551616" }],
  [new Date(NaN), { $: "date", value: null }],
  [/a/g, { $: "regexp", value: ["a", "g"] }],
  [[undefined], [{ $: "undefined" }]],
  [new Set([1]), { $: "set", value: [1] }],
  [new Map([[1, 2]]), { $: "map", value: [[1, 2]] }],
  [{ $: 1 }, { $: "object", value: [["$", 1]] }],
  [Float32Array.of(0.5), { $: "Float32Array", value: [0.5] }],
  [dataFrame({ a: [1, 2] }), { $: "frame", value: [["a", [1, 2]]] }],
  [dataFrame({}), { $: "frame", value: [] }],
  [
    matrix([[2]], { rowNames: ["r"], columnNames: ["c"] }),
    { $: "matrix", value: [[[2]], ["r"], ["c"]] },
  ],
])("a value is saved in its documented form, and comes back (%#)", (value, json) => {
  const text = savedValue(value);
  expect(cellIn(text)).toEqual(json);
  expect(parseGraph(text).getNode(1).value).toEqual(value);
});

test("a value that is too deep is refused, and a function is left out", () => {
  const nested = (depth: number): unknown => (depth === 0 ? 1 : new Map([[1, nested(depth - 1)]]));
  expect(parseGraph(savedValue(nested(49))).getNode(1).value).toEqual(nested(49));
  expect(faultOf(() => savedValue(nested(50)))).toMatch(
    /^tooLarge .*limit of 200 levels\. Flatten/,
  );
  createGraph().setCache([Math.abs], { name: "kept" }).formatGraph("json");
  expect(takeWarnings()).toEqual([
    { code: "dataLost", message: expect.stringContaining('in "kept": only the plain fields') },
  ]);
});

const whole = () =>
  createGraph({ graphName: "pair" })
    .setGraphTime("2026-03-25")
    .addPath(2)
    .setCache(1n, { name: "one" })
    .selectEdges()
    .formatGraph("json");

test("the name, the time, the theme and a selection of edges come back", () => {
  const text = whole();
  const opened = parseGraph(text);
  expect([opened.getGraphName(), opened.getGraphTime(), opened.getSelectionKind()]).toEqual([
    "pair",
    new Date("2026-03-25"),
    "edges",
  ]);
  expect(JSON.parse(opened.formatGraph("json"))).toEqual(JSON.parse(text));
});

test.each<[string | RegExp, string, string]>([
  ['"directed": true', '"directed": 1', "the file is damaged: directed must be true or false"],
  ['"nodes": {', '"nodes": 1, "x": {', "nodes must be an object"],
  ['"edges": {', '"edges": 1, "x": {', "edges must be an object"],
  ['"ids": [1,2]', '"ids": 1', "ids must be a list"],
  ['"values":[null,null]', '"values":[null]', 'the column "type" must be 2 values'],
  ['"name":"type"', '"name":1', "a column's name must be text"],
  ['"nextId": 3', '"nextId": 2', "nextId must be a whole number of 3 or more"],
  ['"lastCreated": 2', '"lastCreated": -1', "lastCreated must be"],
  ['"name":"pair"', '"name":1', "name must be text"],
  [/"time":\d+/, '"time":"x"', "time must be a finite number"],
  ['"timeZone":"UTC"', '"timeZone":1', "timeZone must be text"],
  ['"kind":"edge"', '"kind":"arc"', 'kind cannot be "arc"'],
  ['"ids":[1]', '"ids":[2]', "there is no edge 2"],
  ['"attrType":"graph"', '"attrType":"all"', 'attrType cannot be "all"'],
  ['"cache": [', '"cache": [1,', "each of cache must be an object"],
  ['"nodeCount":0', '"nodeCount":-1', "nodeCount must be"],
  ['"verb":"addPath"', '"verb":1', "verb must be text"],
  ['"$":"bigint"', '"$":"other"', 'a value tagged "other" is damaged. Restore'],
  ['"version": 1', '"version": 2', "format version 2, and this release reads 1. Upgrade"],
])("a damaged field is named (%#)", (part, damaged, words) => {
  const fault = faultOf(() => parseGraph(whole().replace(part, damaged)));
  expect([fault.split(" ")[0], fault]).toEqual(["malformedFile", expect.stringContaining(words)]);
});
