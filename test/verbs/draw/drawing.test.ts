import fc from "fast-check";
import { createGraph, grViz, html } from "graphverbs";
import { SaxesParser } from "saxes";
import { describe, expect, test, vi } from "vitest";
import { friends, graph } from "../../docs/samples.js";
import { errorOf, takeWarnings } from "../../support.js";
import { draw, ellipsesIn, expectAccepted, hasGraphviz, textsIn } from "./support.js";

const engineOf = (dot: string) => /layout = "(\w+)"/.exec(dot)?.[1];
const awkward = fc
  .array(
    fc.constantFrom(
      "\\",
      '"',
      "<",
      ">",
      "&",
      "&amp;",
      "&x;",
      "\\N",
      "\\l",
      "|",
      "{",
      "é",
      "東",
      "a",
      "'",
      "]",
    ),
    { minLength: 1 },
  )
  .map((parts) => parts.join(""));

describe("text", () => {
  test("any text is drawn as it is, in well-formed SVG", async () => {
    const property = fc.asyncProperty(awkward, async (text) => {
      const nodeAes = { tooltip: text, URL: text, class: text, cluster: text };
      const drawn = createGraph({ graphName: text })
        .addNode({ label: text, nodeAes })
        .addNode({ label: html`<b>${text}</b>` })
        .addEdge(1, 2, { edgeAes: { label: text } });
      const svg = await draw(drawn, { title: text });
      new SaxesParser().write(svg).close();
      expect(textsIn(svg)).toEqual(Array(5).fill(text));
    });
    await fc.assert(property, { numRuns: 30 });
  });

  test("a very long label is cut into strings that Graphviz can read", async () => {
    const label = "ab\\\n".repeat(6000);
    expect(textsIn(await draw(createGraph().addNode({ label })))).toHaveLength(6000);
  });

  test("records and escapes are opt-in", async () => {
    const record = createGraph()
      .addNode({ label: "<in> a|b", nodeAes: { shape: "record" } })
      .addNode();
    expect(textsIn(await draw(record.addEdge(2, 1, { edgeAes: { headport: "in" } })))).toEqual([
      "a",
      "b",
    ]);
    const escaped = createGraph().addNode({ label: "a\\l\\N", nodeAes: { escapes: true } });
    expect(textsIn(await draw(escaped))).toEqual(["a", "1"]);
  });

  test("a link that runs a script is left out", async () => {
    const { svg } = await createGraph()
      .addNode({ nodeAes: { URL: " JavaScript:alert(1)" } })
      .renderGraph();
    expect(svg).not.toContain("alert");
    expect(takeWarnings()).toMatchObject([{ code: "dataLost" }]);
  });

  test("markup cannot end its label", () => {
    expect(errorOf(() => html("<b>" as never)).message).toContain("template tag");
    const broken = createGraph().addNode({ label: html`a > b` });
    expect(errorOf(() => broken.generateDot()).message).toContain("stray");
  });

  test("the display column chooses what is shown", async () => {
    const shown = graph.setNodeAttrToDisplay("age", { nodes: [1, 2], default: null });
    expect(textsIn(await draw(shown)).sort()).toEqual(["29", "36"]);
  });
});

describe("the default picture", () => {
  test("a node grows to hold its label, unless its size was chosen", async () => {
    const long = createGraph().addNode({ label: "Department of Redundancy" });
    expect(ellipsesIn(await draw(long))[0].rx).toBeGreaterThan(58);
    expect(
      ellipsesIn(await draw(long.addGlobalGraphAttrs("fixedsize", "true", "node")))[0].rx,
    ).toBe(18);
    expect(takeWarnings()).toMatchObject([{ message: expect.stringContaining("too small") }]);
    expect(ellipsesIn(await draw(long.setNodeAttrs("height", 0.25)))[0].rx).toBe(9);
  });

  test("text on a dark fill is white", async () => {
    const svg = await draw(createGraph().addNode({ label: "a", nodeAes: { fillcolor: "navy" } }));
    expect(svg).toMatch(/<text[^>]* fill="white"/);
  });

  test("the engine suits the graph, unless one was chosen", () => {
    const clustered = graph.copyNodeAttrs("team", "cluster");
    const large = createGraph().addCycle(400);
    const chosen = large.addGlobalGraphAttrs("layout", "neato", "graph");
    const engines = [graph, clustered, large, chosen].map((each) => engineOf(each.generateDot()));
    expect(engines).toEqual(["neato", "dot", "sfdp", "neato"]);
  });

  test("a large graph is dots, and positions that are a random scatter are not kept", async () => {
    const large = createGraph()
      .addGrid2d(34, 34)
      .mutateNodeAttrs({ x: (n) => (n.id * 7919) % 1009, y: (n) => (n.id ** 2 * 31) % 997 });
    expect(engineOf(large.generateDot())).toBe("sfdp");
    expect(engineOf(large.addGlobalGraphAttrs("inputscale", 72, "graph").generateDot())).toBe(
      "nop",
    );
    const { svg } = await large.renderGraph();
    expect([ellipsesIn(svg).length, textsIn(svg).length]).toEqual([34 * 34, 0]);
  });

  test("weight is data, and layout_weight is Graphviz's", () => {
    expect(graph.setEdgeAttrs("weight", -0.5).generateDot()).not.toContain("weight");
    expect(graph.setEdgeAttrs("layout_weight", 3).generateDot()).toContain("weight = 3");
  });
});

describe("placing", () => {
  test.each(["dot", "neato", "fdp", "sfdp", "circo", "twopi", "osage", "patchwork"] as const)(
    "%s draws every node",
    async (engine) => {
      expect(textsIn(await draw(friends, { engine }))).toHaveLength(12);
    },
  );

  test.each([
    "nicely",
    "circle",
    "tree",
    "kk",
    "fr",
    "stress",
    "graphopt",
    "bipartite",
    "mds",
  ] as const)("%s keeps nodes apart", async (layout) => {
    const nodes = ellipsesIn(
      await draw(
        friends.setNodeAttrs("type", (n) => n.team),
        { layout },
      ),
    );
    const gaps = nodes.flatMap((a, at) =>
      nodes.slice(0, at).map((b) => Math.hypot(a.x - b.x, a.y - b.y)),
    );
    expect(gaps).toHaveLength(66);
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(36);
  });

  test("x and y pin all nodes, or some", async () => {
    const pinned = createGraph().addPath(2).setNodePosition(1, 0, 0).setNodePosition(2, 2, 1);
    for (const each of [pinned, pinned.addNode({ from: 1 })]) {
      const [a, b] = ellipsesIn(await draw(each));
      expect([b.x - a.x, a.y - b.y].map(Math.round)).toEqual([144, 72]);
    }
  });

  test("nodes of one rank share a row", async () => {
    const [a, b, c] = ellipsesIn(
      await draw(createGraph().addPath(3).setNodeAttrs("rank", ["top", "top", null])),
    );
    expect([a.y === b.y, c.y > b.y]).toEqual([true, true]);
  });

  test.each([undefined, "circle"] as const)(
    "clusters nest, with attributes of their own (%s)",
    async (layout) => {
      const nested = createGraph()
        .addPath(2)
        .setNodeAttrs("cluster", ["a/b", "c"])
        .setClusterAttrs("a", { label: "A\\N", fillcolor: "pink" });
      const svg = await draw(nested, { layout });
      expect(textsIn(svg).slice(0, 3)).toEqual(["A\\N", "b", "c"]);
      expect(svg.match(/fill="pink"/g)).toHaveLength(1);
      expect(errorOf(() => nested.setClusterAttrs("a/x", {})).message).toContain('"a/b"');
    },
  );

  test("a layout and an engine exclude each other", () => {
    expect(errorOf(() => graph.generateDot({ layout: "kk", engine: "dot" })).code).toBe(
      "invalidArgument",
    );
  });
});

describe("running Graphviz", () => {
  test("its warnings and errors reach the user", async () => {
    await graph.setNodeAttrs("color", "redish").renderGraph();
    expect(takeWarnings()).toMatchObject([
      { code: "graphviz", message: expect.stringContaining("redish") },
    ]);
    await expect(grViz("digraph {\n a -> }")).rejects.toThrow(/^grViz: .*line 2/);
    expect(textsIn((await grViz("graph { a -- b }", { engine: "neato" })).svg)).toEqual(["a", "b"]);
  });

  test.each(["neato", "fr"] as const)("a long layout by %s can be aborted", async (layout) => {
    const slow = createGraph()
      .addGrid2d(70, 70)
      .renderGraph({ layout, signal: AbortSignal.timeout(300) });
    await expect(slow).rejects.toMatchObject({ code: "aborted", verb: "renderGraph" });
    expect((await graph.renderGraph({ signal: new AbortController().signal })).svg).toContain(
      "Ada",
    );
  });

  test.runIf(hasGraphviz)("the system backend draws, and reports faults", async () => {
    expect(textsIn((await graph.renderGraph({ backend: "system" })).svg)).toContain("Ada");
    await expect(grViz("digraph { -> }", { backend: "system" })).rejects.toMatchObject({
      code: "renderFailed",
    });
  });

  test("the system backend says if there is no Graphviz", async () => {
    vi.stubEnv("PATH", "");
    const drawing = graph.renderGraph({ backend: "system" }).finally(() => vi.unstubAllEnvs());
    await expect(drawing).rejects.toThrow("Install Graphviz");
  });

  test("an empty graph is drawn", async () => {
    expect(await draw(createGraph(), { layout: "nicely" })).toContain("<svg");
    expectAccepted(createGraph().formatGraph("dot"));
  });
});

test("the metagraph counts types and relations", async () => {
  expect(textsIn((await graph.displayMetagraph()).svg).sort()).toEqual([
    "6 nodes",
    "advises (9)",
    "person",
  ]);
});
