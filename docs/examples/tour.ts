// What `npm start` runs: builds a graph, answers a few questions about it, and draws it.
//   npm start                          the sample tables
//   npm start -- NODES.csv EDGES.csv   your tables
//   npm start -- FILE                  an edge list, a matrix, a workbook or a graph file
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import {
  createGraph,
  type Graph,
  GraphError,
  graphFromDataFrame,
  importGraph,
  openGraph,
  parseGraph,
  readXlsx,
  type TableInput,
} from "graphverbs";

const MAX_NODES_FOR_BETWEENNESS = 3000;
const MAX_LABELLED_NODES = 200;
const MAX_PIECES = 20;

const isWorkbook = (path: string) => /\.xlsx$/i.test(path);

const isNodeTable = (path: string) =>
  /\.[ct]sv$/i.test(path) &&
  existsSync(path) &&
  /^\W*id\W+(?:label|name|type)\W/i.test(readFileSync(path, "latin1"));

/** A workbook's sheet of this name, if it has one. */
async function sheetNamed(path: string, name: string) {
  for (const sheet of [name, name.toLowerCase()]) {
    const frame = await readXlsx(path, { sheet }).catch(() => undefined);
    if (frame) return frame;
  }
  return undefined;
}

async function fromWorkbook(path: string, given: TableInput | undefined): Promise<Graph> {
  const edges = (await sheetNamed(path, "Edges")) ?? (await readXlsx(path));
  const nodes = given ?? (await sheetNamed(path, "Nodes"));
  return nodes ? parseGraph(edges.toCsv(), undefined, { nodes }) : graphFromDataFrame(edges);
}

async function load(paths: string[]): Promise<Graph> {
  const file = paths.at(-1)!;
  const nodeFile = paths.at(-2);
  const nodes = nodeFile && isWorkbook(nodeFile) ? await readXlsx(nodeFile) : nodeFile;
  if (isWorkbook(file)) return fromWorkbook(file, nodes);
  if (!nodes && isNodeTable(file)) return createGraph().addNodesFromTable(file);
  return /\.dgr$/i.test(file) ? openGraph(file) : importGraph(file, { nodes });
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
