// The compiler runs these: `npm test` fails if one of them stops holding.
import {
  combineNdfs,
  createEdgeDf,
  createGraph,
  createNodeDf,
  dataFrame,
  fromAdjMatrix,
  type Graph,
  graphFromDataFrame,
  readCsv,
} from "graphverbs";
import { expectTypeOf, test } from "vitest";

const people = createGraph()
  .addNode({ label: "Ada", nodeData: { age: 40 } })
  .addNode({ label: "Bo", from: "Ada", edgeData: { hours: 2 } });

test("callbacks see attributes as present, and results as perhaps missing", () => {
  people.selectNodes((node) => node.age > 32 && node.label.startsWith("A"));
  expectTypeOf(people.getNodeAttrs("age")).toEqualTypeOf<(number | undefined)[]>();
  expectTypeOf(people.getNodeAttrs("age", { skipMissing: true })).toEqualTypeOf<number[]>();
  expectTypeOf(people.selectNodes().getNodeAttrsWs("age")).toEqualTypeOf<(number | undefined)[]>();
  expectTypeOf(people.getEdgeAttrs("from")).toEqualTypeOf<number[]>();
  expectTypeOf(people.getNode(1).age).toEqualTypeOf<number | undefined>();
  expectTypeOf(people.getEdgeDf().column("hours")).toEqualTypeOf<(number | undefined)[]>();
});

test("an unknown attribute, option or aesthetic does not compile", () => {
  // @ts-expect-error: no such attribute
  people.selectNodes((node) => node.agee > 3);
  // @ts-expect-error: an aesthetic that was never set
  people.selectNodes((node) => node.height > 2);
  // @ts-expect-error: an edge attribute
  people.getNodeAttrs("hours");
  // @ts-expect-error: no such option
  people.addPath(2, { type: "a", lable: "x" });
  // @ts-expect-error: no such aesthetic
  people.addPath(2, { nodeAes: { color: "red", colour: "red" } });
  // @ts-expect-error: no such operation
  people.selectNodes({ setOp: "overlap" });
});

test("columns come and go with the verbs", () => {
  const adults = people.mutateNodeAttrs({
    adult: (node) => node.age >= 18,
    age: (node) => `${node.age}`,
  });
  expectTypeOf(adults.getNodeAttrs("adult", { skipMissing: true })).toEqualTypeOf<boolean[]>();
  expectTypeOf(adults.getNodeAttrs("age", { skipMissing: true })).toEqualTypeOf<string[]>();
  const renamed = people.renameNodeAttrs("age", "years");
  expectTypeOf(renamed.getNode(1).years).toEqualTypeOf<number | undefined>();
  // @ts-expect-error: renamed
  renamed.getNodeAttrs("age");
  // @ts-expect-error: dropped
  people.dropEdgeAttrs("hours").getEdgeAttrs("hours");
  people
    .joinNodeAttrs((graph) => graph.getPagerank())
    .selectNodes((node) => node.pagerank > node.age);
  people
    .setNodeAttrWFcn((graph) => graph.getDegreeIn(), { columnName: "fans" })
    .selectNodes((node) => node.fans > 1);
  people.setNodeAttrWFcn((graph) => graph.getDegreeIn()).selectNodes((node) => node.indegree > 1);
  people
    .selectNodes()
    .travOutEdge({ copyAttrsFrom: "age", copyAttrsAs: "sent" })
    .selectEdges((edge) => edge.sent > 1);
  people
    .selectNodes()
    .travOutEdge((edge) => edge.hours > 1, { copyAttrsFrom: "age" })
    .selectEdges((edge) => edge.age > 1);
  people
    .addPath(2, { nodeData: { twice: (node) => node.id * 2 } })
    .selectNodes((node) => node.twice > 1);
  people.addPath(2, { nodeAes: { height: [1, 2] } }).selectNodes((node) => node.height > 1);
  people.colorizeNodeAttrs("age", "color").selectNodes((node) => node.color.startsWith("#"));
});

test("a write to some rows leaves both types, and a function may give lists", () => {
  const mixed = people.setNodeAttrs("age", "old", { nodes: 1 });
  expectTypeOf(mixed.getNodeAttrs("age", { skipMissing: true })).toEqualTypeOf<
    (number | string)[]
  >();
  const tagged = people.setNodeAttrs("tags", (node) => [node.label]);
  expectTypeOf(tagged.getNodeAttrs("tags", { skipMissing: true })).toEqualTypeOf<string[][]>();
  const merged = people.transformToSimpleGraph({ combine: { hours: "concat" } });
  expectTypeOf(merged.getEdgeAttrs("hours", { skipMissing: true })).toEqualTypeOf<number[][]>();
});

test("a function that combines edges is given the column's type, and decides the new one", () => {
  const merged = people.transformToSimpleGraph({
    combine: { hours: (hours) => Math.max(...hours).toFixed(1) },
  });
  expectTypeOf(merged.getEdgeAttrs("hours", { skipMissing: true })).toEqualTypeOf<string[]>();
  people.transformToUndirected({ combine: { hours: (hours) => hours[0] * 2 } });
  people.transformToCondensation({ combine: { hours: (hours) => hours[0] * 2 } });
  // @ts-expect-error: no such attribute
  people.transformToSimpleGraph({ combine: { hourz: "sum" } });
});

test("tables bring their columns", () => {
  const nodesDf = combineNdfs(
    createNodeDf({ n: 1, size: [1] }),
    createNodeDf({ n: 1, color: "red" }),
  );
  const graph = createGraph({ nodesDf, edgesDf: createEdgeDf({ from: 1, to: 2, km: 3 }) });
  graph
    .selectNodes((node) => node.size > 1 && node.color.length > 0)
    .selectEdges((edge) => edge.km > 1);
  const rows = createGraph().addNodesFromTable([{ id: "a", name: "x", age: 3 }], {
    labelCol: "name",
    dropCols: "age",
  });
  rows.selectNodes((node) => node.id > 1 && node.id_external.startsWith("a"));
  // @ts-expect-error: dropped
  rows.getNodeAttrs("age");
  // @ts-expect-error: no such column
  createGraph().addNodesFromTable([{ name: "x" }], { labelCol: "nam" });
  graphFromDataFrame({ a: ["x"], b: ["y"], km: [1] }).selectEdges((edge) => edge.km > 1);
  fromAdjMatrix([[0]], { weighted: true }).selectEdges((edge) => edge.weight > 1);
  expectTypeOf(
    dataFrame([{ a: 1, b: "x" }])
      .select("a")
      .toRows(),
  ).toEqualTypeOf<{ a: number }[]>();
});

test("files are loosely typed unless they are given a type", () => {
  const loose = createGraph().addNodesFromTable("people.csv", { labelCol: "name" });
  expectTypeOf(loose.getNodeAttrs("anything")).toEqualTypeOf<unknown[]>();
  loose.selectNodes((node) => node.label.length > 0 && Number(node.age) > 3);
  loose.mutateNodeAttrs({ one: () => 1 }).selectNodes((node) => node.one > 0 && node.other === "x");
  interface Person {
    name: string;
    age: number;
  }
  createGraph()
    .addNodesFromTable(readCsv<Person>("people.csv"))
    .selectNodes((node) => node.age > 3);
  const typed: Graph<{ age: number }> = people;
  typed.selectNodes((node) => node.age > 3 && node.id > 1);
});

test("a verb that needs a selection does not compile after the wrong one", () => {
  // @ts-expect-error: nothing is selected
  people.clearSelection().deleteNodesWs();
  // @ts-expect-error: edges are selected
  people.selectEdges().travOut();
  // @ts-expect-error: edges are selected
  people.selectNodes().travOutEdge().setNodeAttrsWs("color", "red");
  // @ts-expect-error: nodes are selected
  people.selectNodes().addNode().getEdgeAttrsWs("hours");
  // @ts-expect-error: nothing is selected
  people.clearSelection().invertSelection();
  people.selectNodes().travOutEdge().invertSelection().travInNode().deleteNodesWs();
});

test("a plain Graph takes any graph, and a variable can be reassigned", () => {
  const count = (graph: Graph) =>
    graph
      .selectNodes((node) => node.age === 3)
      .travOut()
      .countNodes();
  count(people.selectEdges());
  count(people.clearSelection());
  let graph = createGraph();
  for (let step = 0; step < 3; step++) {
    graph = graph.addNode({ nodeData: { step } }).selectNodes().setNodeAttrsWs("seen", true);
    graph = graph.addEdge(1, 1).clearSelection();
  }
  let typed = people;
  for (const name of ["Cy", "Di"]) typed = typed.addNode({ label: name, nodeData: { age: 1 } });
  expectTypeOf(
    people.pipe((given, least: number) => given.countNodes() > least, 1),
  ).toEqualTypeOf<boolean>();
});
