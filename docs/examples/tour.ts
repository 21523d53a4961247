// What `npm start` runs: builds a graph, answers a few questions about it, and draws it.
//   npm start                          the sample tables
//   npm start -- NODES.csv EDGES.csv   your tables
//   npm start -- FILE                  a graph file, or one table
import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import {
  createGraph,
  type DataFrame,
  type Graph,
  GraphError,
  importGraph,
  openGraph,
  readCsv,
} from "graphverbs";

const MAX_NODES_FOR_BETWEENNESS = 3000;
const MAX_LABELLED_NODES = 200;
const MAX_PIECES = 20;

/** The column with the first of these names, whatever its case. */
function columnNamed(table: DataFrame, ...names: string[]): string | undefined {
  const lowerCase = table.columnNames.map((column) => column.toLowerCase());
  return table.columnNames[lowerCase.indexOf(names.find((name) => lowerCase.includes(name)) ?? "")];
}

const keyOf = (nodes: DataFrame) =>
  columnNamed(nodes, "id", "name", "label") ?? nodes.columnNames[0];

function withNodes(nodes: DataFrame): Graph {
  const labelCol = columnNamed(nodes, "label", "name") ?? keyOf(nodes);
  return createGraph().addNodesFromTable(nodes, { labelCol, typeCol: columnNamed(nodes, "type") });
}

function withEdges(graph: Graph, edges: DataFrame, fromToMap: string): Graph {
  return graph.addEdgesFromTable(edges, {
    fromCol: columnNamed(edges, "from", "source") ?? edges.columnNames[0],
    toCol: columnNamed(edges, "to", "target") ?? edges.columnNames[1],
    relCol: columnNamed(edges, "rel", "relation", "type"),
    fromToMap,
    onUnmatched: "add",
  });
}

function fromTables(nodes: DataFrame, edges: DataFrame): Graph {
  const key = keyOf(nodes);
  const graph = withEdges(withNodes(nodes), edges, key === "id" ? "id_external" : key);
  const added = graph.getNodeAttrs("label").slice(nodes.length);
  if (added.length > 0) {
    console.log(
      `Edge ends not found in "${key}" became nodes: ${added.length}, such as ${added[0]}.\n`,
    );
  }
  return graph;
}

/** A table is one of nodes if it names no ends, and its first column has no repeats. */
function fromTable(table: DataFrame): Graph {
  const isUnique = new Set(table.column(table.columnNames[0])).size === table.length;
  if (isUnique && columnNamed(table, "from", "source") === undefined) return withNodes(table);
  return withEdges(createGraph(), table, "label");
}

async function load([first, second]: string[]): Promise<Graph> {
  if (second !== undefined) return fromTables(readCsv(first), readCsv(second));
  if (/\.[ct]sv$/i.test(first)) return fromTable(readCsv(first));
  return /\.dgr$/i.test(first) ? openGraph(first) : importGraph(first);
}

function answer(question: string, result: unknown): void {
  console.log(`\n${question}`);
  console.log(result);
}

function query(graph: Graph): void {
  const measured = graph.joinNodeAttrs((given) => given.getDegreeTotal());
  const busiest = measured.getNodeDf().sortBy("total_degree", { descending: true }).head(5);
  answer("Which nodes have the most edges?", busiest.select("id", "label", "total_degree"));
  const [hub] = busiest;
  if (hub === undefined) return;
  const neighbors = graph.selectNodesById(hub.id).travBoth().getNodeDfWs();
  answer(
    `Who is next to ${hub.label ?? hub.id}?`,
    neighbors.select("id", "label", "type").head(10),
  );
  answer("How many pieces is the graph in?", graph.countWConnectedCmpts());
  if (graph.countNodes() > MAX_NODES_FOR_BETWEENNESS) return;
  const brokers = graph.joinNodeAttrs((given) =>
    given.getBetweenness({ directed: false, weightsAttr: false }),
  );
  const ranked = brokers.getNodeDf().sortBy("betweenness", { descending: true }).head(3);
  answer("Which nodes lie between the others?", ranked.select("id", "label", "betweenness"));
}

async function draw(graph: Graph, folder: string): Promise<void> {
  const typeCount = new Set(graph.getNodeAttrs("type", { skipMissing: true })).size;
  const hasColors = graph.getNodeDf().columnNames.includes("fillcolor");
  const colored =
    typeCount > 1 && !hasColors
      ? graph.colorizeNodeAttrs("type", "fillcolor", { palette: "Pastel2" })
      : graph;
  const shown =
    graph.countNodes() > MAX_LABELLED_NODES ? colored.setNodeAttrToDisplay(null) : colored;
  // Graphviz would give the small pieces of a large graph most of the room.
  const isInPieces = graph.countWConnectedCmpts() > MAX_PIECES;
  const picture = await shown.renderGraph({ layout: isInPieces ? "stress" : undefined });
  mkdirSync(folder, { recursive: true });
  for (const name of ["graph.svg", "graph.png"]) await picture.save(resolve(folder, name));
  console.log(`\nThe picture is in ${resolve(folder, "graph.svg")} and graph.png.`);
}

const here = process.env.INIT_CWD ?? process.cwd();
const given = process.argv.slice(2).map((path) => resolve(here, path));
const samples = ["nodes", "edges"].map((name) =>
  fileURLToPath(new URL(`data/${name}.csv`, import.meta.url)),
);
if (given.length > 2) {
  console.error("Usage: npm start [-- NODES.csv EDGES.csv | -- FILE]");
  process.exit(2);
}
try {
  const graph = await load(given.length > 0 ? given : samples);
  console.log(graph);
  query(graph);
  await draw(graph, resolve(here, "output"));
} catch (error) {
  if (!(error instanceof GraphError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
