import { createGraph, parseGraph } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf, takeWarnings } from "../../../support.js";

const withNotes = (note: unknown[]) => createGraph({ nodesDf: { note } });

test.each(["graphml", "gexf", "gml", "dot", "pajek"] as const)(
  "one awkward text leaves the others as they are in %s",
  (type) => {
    for (const awkward of ["a\rb", "a\0b"]) {
      const note = [awkward, "12", "true", '"x"', JSON.stringify("\0")];
      const text = createGraph({ nodesDf: { label: note } }).formatGraph(type);
      expect(text).toMatch(/[">]12["<]/);
      expect(text).not.toMatch(/(?:&quot;|&#34;|\\")(?:12|true)/);
      expect(parseGraph(text).getNodeAttrs("label")).toEqual(note);
    }
  },
);

test("a name cannot end the comment that holds it", () => {
  const graph = createGraph({ graphName: "*/ --> å" }).addNode();
  for (const type of ["dot", "graphml"] as const) {
    expect(parseGraph(graph.formatGraph(type)).getGraphName()).toBe("*/ --> å");
  }
});

test("a file that has been cut short gets a warning", () => {
  const text = createGraph()
    .addPath(3)
    .formatGraph("gml")
    .replace(/ {2}edge.*\n/, "");
  expect(parseGraph(text).countEdges()).toBe(1);
  expect(takeWarnings()).toEqual([
    {
      code: "guessed",
      message: expect.stringContaining(
        "written with 3 nodes and 2 edges, and has since been edited",
      ),
    },
  ]);
});

test("a value that has been edited out of its type is kept", () => {
  const edited = (value: unknown, text: string) =>
    parseGraph(
      withNotes([value])
        .formatGraph("gml")
        .replace(/ note .* \]/, ` note ${text} ]`),
    ).getNode(1).note;
  expect([new Date(0), 1, true, [1]].map((value) => edited(value, '"soon"'))).toEqual(
    Array(4).fill("soon"),
  );
  expect([edited(true, '"true"'), edited(true, "0"), edited(1, '"2.5"')]).toEqual([
    true,
    false,
    2.5,
  ]);
});

test("distinct external IDs name the nodes in the file", () => {
  const idsIn = (id_external: unknown[]) =>
    createGraph({ nodesDf: { id_external } })
      .formatGraph("graphml")
      .match(/(?<=node id=")[^"]*/g);
  expect(
    [
      ["a", "b"],
      ["a", "a"],
      ["a", "\n"],
      ["a", 5],
    ].map(idsIn),
  ).toEqual([
    ["a", "b"],
    ["1", "2"],
    ["1", "2"],
    ["1", "2"],
  ]);
});

test("an instance of a class gets a warning", () => {
  withNotes([new URL("https://example.org")]).formatGraph("graphml");
  expect(takeWarnings()).toEqual([
    { code: "dataLost", message: expect.stringContaining('"note"') },
  ]);
});

test.each([
  ['"count":2', '"count":2,"ids":[5]', "count must be the number of IDs"],
  ['"type":"text"', '"type":"txt"', 'type cannot be "txt"'],
  ['"directed"', '"nodeOrder":[0,0],"directed"', "nodeOrder must be a list of all rows"],
  ['"directed"', '"nodeOrder":[1,2],"directed"', "nodeOrder must be"],
  ['"directed"', '"nodeOrder":[0,-1],"directed"', "nodeOrder must be"],
  ['"directed"', '"nodeOrder":[0,1,1],"directed"', "nodeOrder must be"],
])("damaged notes are a fault of the file (%#)", (whole, damaged, words) => {
  const text = withNotes([1, 2]).formatGraph("gml").replace(whole, damaged);
  expect(faultOf(() => parseGraph(text))).toMatch(new RegExp(`^malformedFile .*${words}`));
});

test("a file with too many attributes is refused", () => {
  const keys = Array.from({ length: 10_001 }, (_, at) => `a${at} 1`).join(" ");
  expect(faultOf(() => parseGraph(`graph [ node [ id 1 ${keys} ] ]`))).toMatch(
    /^tooLarge .*10,001 attributes.*Leave some out/,
  );
});

test.each([
  ["name", { name: 5 }],
  ["nodes", { nodes: 5 }],
  ["edges", { edges: 5 }],
  ["globalAttrs", { globalAttrs: 5 }],
  ["count", { edges: { count: -1, fields: [] } }],
  ["ids", { edges: { count: 0, fields: [], ids: [0] } }],
  ["drawn", { edges: { count: 0, fields: [], drawn: [5] } }],
  ["fields", { edges: { count: 0, fields: 5 } }],
  ["name", { edges: { count: 0, fields: [{ name: 5 }] } }],
  ["key", { edges: { count: 0, fields: [{ name: "a", key: 5 }] } }],
  ["carried", { edges: { count: 0, fields: [{ name: "a", key: "a", type: "text", carried: 5 }] } }],
])("notes with a damaged %s say so (%#)", (part, damage) => {
  const empty = { count: 0, fields: [] };
  const notes = JSON.stringify({ directed: true, nodes: empty, edges: empty, ...damage });
  expect(faultOf(() => parseGraph(`# graphverbs ${notes}\ngraph [ ]`))).toMatch(
    new RegExp(`^malformedFile .*\\b${part} must be`),
  );
});

test.each(["graphml", "gexf", "gml", "dot", "pajek"] as const)(
  "in %s, a graph without edges keeps its direction",
  (type) => {
    for (const directed of [true, false]) {
      const text = createGraph({ directed }).addNode().formatGraph(type);
      expect(parseGraph(text).isGraphDirected()).toBe(directed);
    }
  },
);
