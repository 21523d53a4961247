// Verbs as users write them. Their inferred types must also fit in a declaration file.
import { createGraph, createGraphSeries, type DataFrame, dataFrame, type Graph } from "graphverbs";
import { expectTypeOf, test } from "vitest";

export function seniors<N extends { years: number }, E extends object>(graph: Graph<N, E>) {
  return graph
    .selectNodes((node) => node.years > 60 && node.label.length > 0)
    .travBoth((node) => node.years > 50)
    .filterSelection((node) => node.years < 90);
}

export function central<N extends object, E extends object>(graph: Graph<N, E>) {
  return graph
    .joinNodeAttrs((same) => same.getBetweenness())
    .rescaleNodeAttrs("betweenness", { nodeAttrTo: "width" })
    .selectNodes((node) => node.betweenness > node.width);
}

export function grown<N extends object, E extends object>(graph: Graph<N, E>): Graph<N, E> {
  return graph
    .addNode("new")
    .addPath(2)
    .mergeEdge("new", 1)
    .selectNodes()
    .travOut()
    .deleteNodesWs();
}

export function marked<N extends object, E extends object>(graph: Graph<N, E>): Graph<N, E> {
  return graph
    .selectNodes()
    .setNodeAttrsWs("color", "red")
    .travOutEdge()
    .setEdgeAttrsWs("seen", true);
}

export function timed<N extends object, E extends { miles: number }>(graph: Graph<N, E>) {
  return graph
    .mutateEdgeAttrs({ hours: (edge) => edge.miles / 50 })
    .selectEdges((edge) => edge.hours > 1 && edge.miles > 3 && edge.from !== edge.to);
}

export function measured<N extends { years: number }, E extends { miles: number }>(
  graph: Graph<N, E>,
) {
  const ages: number[] = graph.getNodeAttrs("years", { skipMissing: true });
  const first: number | undefined = graph.getNode(1).years;
  const id: number = graph.getNode(1).id;
  const miles: (number | undefined)[] = graph.getEdgeDf().column("miles");
  const labels: (string | undefined)[] = graph.getNodeAttrs("label");
  const far = graph.getDistances({ weightsAttr: (edge) => edge.miles * 1.6 });
  const older = graph
    .getNodeDf()
    .filter((node) => node.years > 3)
    .sortBy("years");
  return { ages, first, id, miles, labels, far, older };
}

export function valuesOf<N extends object, E extends object>(
  graph: Graph<N, E>,
  name: keyof N & string,
) {
  return graph.getNodeAttrs(name);
}

export function whole<G extends Graph>(graph: G): G {
  return graph.deleteNode(1).setGraphName("rest").clearGraphLog();
}

export function linkedWhole<G extends Graph>(graph: G) {
  return graph.addEdge(1, 2).selectNodesById(1).travOut();
}

export function oldWhole<G extends Graph<{ years: number }>>(graph: G) {
  return graph.selectNodes((node) => node.years > 60).setNodeAttrsWs("old", true);
}

export function built<N extends object, E extends object>(start: Graph<N, E>, names: string[]) {
  let graph = start;
  for (const name of names) graph = graph.mergeNode(name).addEdge(1, name);
  return names.reduce((current, name) => current.addEdge(name, 1), graph);
}

export function renamed<N extends { years: number }, E extends object>(graph: Graph<N, E>) {
  return graph.renameNodeAttrs("years", "age").selectNodes((node) => node.age > 1);
}

export function simple<N extends object, E extends object>(graph: Graph<N, E>): Graph<N, E> {
  return graph
    .transformToUndirected()
    .transformToSimpleGraph()
    .selectNodes()
    .transformToSubgraphWs();
}

export function composed<N extends { years: number }, E extends { miles: number }>(
  graph: Graph<N, E>,
) {
  return graph.pipe(central).pipe(timed).pipe(seniors);
}

export function top<R extends { score: number }>(frame: DataFrame<R>) {
  return frame
    .filter((row) => row.score > 0)
    .mutate({ twice: (row) => 2 * row.score })
    .sortBy("twice");
}

const town = createGraph({
  nodesDf: { years: [70, 12], street: ["High", "Low"] },
  edgesDf: { from: [1], to: [2], miles: [3] },
});

export const exported = [
  town.pipe(composed),
  town.getNodeDf().countBy("street").mutate({ one: 1 }),
  town.toObject("d3"),
  town.transformToSimpleGraph({ combine: { miles: "max" } }),
] as const;

test("a user's verbs keep the columns, and add their own", () => {
  const piped = town.pipe(grown).pipe(marked).pipe(whole).pipe(composed).pipe(oldWhole);
  piped.selectNodes((node) => node.street.length > node.width && node.old);
  expectTypeOf(piped.getEdgeAttrs("hours")).toEqualTypeOf<(number | undefined)[]>();
  expectTypeOf(valuesOf(town, "years")).items.toExtend<string | number | undefined>();
  expectTypeOf(town.pipe(renamed).getNode(1).age).toEqualTypeOf<number | undefined>();
  // @ts-expect-error: no such attribute
  piped.selectNodes((node) => node.road === "High");
  // @ts-expect-error: the verb needs years
  town.dropNodeAttrs("years").pipe(seniors);
  // @ts-expect-error: the verb leaves edges selected
  town.pipe(timed).travOut();
});

export function wrong<N extends { years: number }, E extends object>(graph: Graph<N, E>) {
  // @ts-expect-error: no such attribute
  graph.selectNodes((node) => node.yaers > 1);
  // @ts-expect-error: no such attribute
  graph.getNodeAttrs("yaers");
  // @ts-expect-error: edges are selected
  graph.selectEdges().travOut();
}

test("an empty graph takes the columns that it is declared to have", () => {
  let counts: Graph<{ years: number }, { n: number }> = createGraph({ directed: false });
  counts = counts.mergeEdge("a", "b", { edgeData: { n: (edge) => (edge.n ?? 0) + 1 } });
  counts.getNodeAttrs("years");
  // @ts-expect-error: the table has other columns
  counts = createGraph({ nodesDf: { size: [1] } });
  // @ts-expect-error: nothing declares the column
  createGraph().getNodeAttrs("years");
});

test("the graphs of a series have the attributes of the first", () => {
  const series = createGraphSeries({ graph: town }).addGraphToGraphSeries(town.addNode());
  expectTypeOf(series.getGraphFromGraphSeries(2).getNode(1).years).toEqualTypeOf<
    number | undefined
  >();
  let open = createGraphSeries({ graph: town });
  for (const graph of [town.addNode(), town.selectEdges()]) {
    open = open.addGraphToGraphSeries(graph);
  }
});

test("the verbs of a frame give exact rows", () => {
  const staff = dataFrame([{ team: "red", age: 30 }]);
  const pay = dataFrame([{ team: "red", age: 1, rate: 2 }]);
  expectTypeOf(staff.at(0)?.age).toEqualTypeOf<number | undefined>();
  expectTypeOf(staff.map((row) => row.age > 1)).toEqualTypeOf<boolean[]>();
  expectTypeOf(staff.mutate({ age: (row) => `${row.age}`, n: [1] }).toRows()).toEqualTypeOf<
    { team: string; age: string; n: number }[]
  >();
  expectTypeOf(staff.join(pay, { by: "team" }).toRows()).toEqualTypeOf<
    { team: string; age: number; age_2: number | undefined; rate: number | undefined }[]
  >();
  expectTypeOf(staff.join(pay, { how: "inner" }).toRows()).toEqualTypeOf<
    { team: string; age: number; rate: number }[]
  >();
  expectTypeOf(staff.countBy("team").toRows()).toEqualTypeOf<{ team: string; count: number }[]>();
  const summary = staff.summarize(
    {
      n: ["age", "count"],
      mean: ["age", "mean"],
      all: ["age", (ages: number[]) => ages.map(String)],
    },
    { by: "team" },
  );
  expectTypeOf(summary.toRows()).toEqualTypeOf<
    { team: string; n: number; mean: number | undefined; all: string[] }[]
  >();
  // @ts-expect-error: no such column
  staff.summarize({ n: ["aeg", "count"] });
  // @ts-expect-error: no such column in both
  staff.join(pay, { by: "rate" });
  const wider: DataFrame<{ age: number }> = staff;
  expectTypeOf(wider).toExtend<DataFrame<object>>();
});
