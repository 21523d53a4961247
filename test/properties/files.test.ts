import fc from "fast-check";
import { createGraph, GraphError, html, parseCsv, parseGraph } from "graphverbs";
import { anyGraph } from "graphverbs/testing";
import { expect, test } from "vitest";
import { graph as sample } from "../docs/samples.js";
import { takeWarnings } from "../support.js";
import { expectAccepted } from "../verbs/draw/support.js";
import { SAMPLES } from "../verbs/files/samples.js";

const pieces = [
  "\\",
  '"',
  "\n",
  "\r",
  "\0",
  "&amp;",
  "<",
  "--",
  " ",
  "é",
  "😀",
  "\uD800",
  "1",
  "NA",
  "true",
  "[",
  "a",
  "#",
];
const text = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => parts.join(""));
const scalars = [text, fc.double(), fc.integer(), fc.boolean(), fc.date({ noInvalidDate: true })];
const objects = [
  fc.array(fc.oneof(text, fc.double())),
  fc.record({ $: text }, { noNullPrototype: true }),
  text.map((each) => html`<b>${each}</b>`),
];
const name = fc.oneof(
  text,
  fc.constantFrom(
    "label",
    "weight",
    "rel",
    "type",
    "source",
    "target",
    "x",
    "y",
    "c",
    "data_x",
    "__proto__",
    "id_external",
    "node",
  ),
);

/** Graphs with gaps in their IDs, and columns with awkward names and values. */
function dressed(kinds: fc.Arbitrary<unknown>[]) {
  const cells = fc
    .constantFrom(...kinds, fc.oneof(...kinds))
    .chain((kind) => fc.array(fc.option(kind), { minLength: 1, maxLength: 4 }));
  const columns = fc.array(fc.tuple(name, cells), { maxLength: 3 });
  return fc.tuple(anyGraph(), columns, columns).map(([bare, nodeColumns, edgeColumns]) => {
    const filled = (rows: object[], added: [string, unknown[]][]) =>
      rows.map((row, at) => ({
        ...row,
        ...Object.fromEntries(added.map(([key, values]) => [key, values[at % values.length]])),
      }));
    const whole = createGraph({
      directed: bare.isGraphDirected(),
      nodesDf: filled(bare.getNodeDf().toRows(), nodeColumns),
      edgesDf: filled(bare.getEdgeDf().toRows(), edgeColumns),
    });
    return whole.countNodes() > 2 ? whole.deleteNode(whole.getNodeIds()[0]) : whole;
  });
}

test.each(["graphml", "gexf", "gml", "dot", "graphology", "cytoscape", "json", "pajek"] as const)(
  "any graph survives %s",
  (type) => {
    const property = fc.property(
      dressed(type === "pajek" ? scalars : [...scalars, ...objects]),
      (graph) => {
        const read = parseGraph(graph.formatGraph(type));
        expect(read.isGraphDirected()).toBe(graph.isGraphDirected());
        expect(read.getNodeDf().toRows()).toEqual(graph.getNodeDf().toRows());
        expect(read.getEdgeDf().toRows()).toEqual(graph.getEdgeDf().toRows());
        expect(read.getNodeDf().columnNames).toEqual(graph.getNodeDf().columnNames);
      },
    );
    fc.assert(property);
  },
);

test("Graphviz accepts a DOT file, whatever data it holds", () => {
  const property = fc.property(text, text, (key, value) =>
    expectAccepted(
      sample.setNodeAttrs(`k${key}`, value).setEdgeAttrs("weight", -0.5).formatGraph("dot"),
    ),
  );
  fc.assert(property, { numRuns: 15 });
});

test.each(["sif", "edgelist", "ncol", "dl"] as const)(
  "%s keeps the shape of a graph, whatever its labels",
  (type) => {
    const property = fc.property(
      fc.array(fc.oneof(text, fc.constantFrom("from", "to", "a,b", "n", "data:", "a b")), {
        minLength: 3,
        maxLength: 3,
      }),
      (label) => {
        const read = parseGraph(createGraph().addPath(3, { label }).formatGraph(type), type);
        expect(read.getEdgeDf().toColumns()).toMatchObject({ from: [1, 2], to: [2, 3] });
        if (takeWarnings().length === 0) expect(read.getNodeAttrs("label")).toEqual(label);
      },
    );
    fc.assert(property);
  },
);

test("a damaged file gives a graph or a GraphError", () => {
  const written = (
    [
      "graphml",
      "gexf",
      "gml",
      "pajek",
      "dot",
      "graphology",
      "cytoscape",
      "json",
      "sif",
      "dl",
      "mtx",
    ] as const
  ).map(
    (type) => [type, sample.setNodeAttrs("born", () => [new Date(0)]).formatGraph(type)] as const,
  );
  const insert = fc.constantFrom(
    "",
    ...pieces,
    "]",
    "{",
    "}",
    "*",
    ",",
    ":",
    "=",
    "-",
    "9999",
    "null",
    ">",
  );
  const edits = fc.array(
    fc.tuple(fc.nat(9999), fc.oneof(fc.nat(12), fc.nat(), fc.constant(0)), insert),
    { minLength: 1, maxLength: 3 },
  );
  const property = fc.property(
    fc.constantFrom(...SAMPLES, ...written),
    edits,
    ([type, whole], changes) => {
      const damaged = changes.reduce((source, [place, length, added]) => {
        const at = Math.floor((place / 10_000) * source.length);
        return source.slice(0, at) + added + source.slice(at + length);
      }, whole);
      for (const read of [
        () => parseGraph(damaged, type).getEdgeDf(),
        () => parseGraph(damaged),
        () => parseCsv(damaged),
      ]) {
        try {
          read();
        } catch (error) {
          expect(error).toBeInstanceOf(GraphError);
        }
      }
    },
  );
  fc.assert(property, { numRuns: Number(process.env.RUNS ?? 1500) });
  takeWarnings();
});
