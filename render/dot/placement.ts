// Who places the nodes: one of Graphviz's engines, a layout of the library's, or their x and y.
import type { LayoutName } from "../../src/algorithms/layouts/layout.js";
import { boundsOf, type Positions, scaled } from "../../src/algorithms/layouts/positions.js";
import { largest, smallest, sum } from "../../src/numeric/vectors.js";
import { valuesIfAny } from "../../src/record/lookup.js";
import type { Network } from "../../src/record/network.js";
import { Random } from "../../src/support/random.js";
import type { Table } from "../../src/table/table.js";
import type { Size } from "../export/svg.js";
import type { GlobalAttributes } from "./global-attributes.js";
import type { Engine } from "./graphviz.js";
import { POINTS_PER_INCH } from "./label-size.js";
import type { DotNode, DotSubgraph } from "./syntax.js";

/** The sizes past which an engine takes more than a second or two. */
const MAX_NODES_FOR = { neato: 300, dot: 1000, untangling: 1000 };
const MAX_EDGES_FOR_DOT = 3000;
const CLUSTER_MARGIN = 8;
const CLUSTER_LABEL_HEIGHT = 16;

/** What the choice of an engine depends on. */
export interface LayoutInput {
  readonly globals: GlobalAttributes;
  readonly nodes: readonly DotNode[];
  readonly sizes: readonly Size[];
  readonly network: Network;
  readonly clusters: readonly DotSubgraph[];
  /** Whether it has clusters, ranks or records, which only `dot` does justice to. */
  readonly needsDot: boolean;
}

const rounded = (value: number): number => Number(value.toFixed(2));
const meanWidth = (sizes: readonly Size[]): number =>
  sum(sizes.map(({ width }) => width)) / (sizes.length || 1);

/** Fixes the nodes where a layout has put them, spread to suit their sizes. */
export function placeByLayout(input: LayoutInput, name: LayoutName, { x, y }: Positions): void {
  const widest = largest(input.sizes.map(({ width }) => width));
  const tallest = largest(input.sizes.map(({ height }) => height));
  const isInRows = name === "tree" || name === "bipartite";
  const isEven = isInRows || name === "circle";
  const usual = meanWidth(input.sizes);
  const across = isEven ? widest + (isInRows ? 0.2 : 0.4) : usual + Math.min(0.7, 2 * usual);
  const down = isInRows ? tallest + 0.5 : across;
  fix(input, { x: x.map((value) => value * across), y: y.map((value) => value * down) });
  if (!isEven && input.clusters.length === 0) keepApart(input);
}

/** Leaves the nodes to an engine, but for those with an `x` and a `y`. */
export function placeByEngine(input: LayoutInput, table: Table, wanted: Engine | undefined): void {
  const { globals, nodes } = input;
  const xs = valuesIfAny(table, "x");
  const ys = valuesIfAny(table, "y");
  const isPinned = (_: unknown, at: number): boolean =>
    Number.isFinite(xs[at]) && Number.isFinite(ys[at]);
  const pinnedCount = nodes.filter(isPinned).length;
  const numbers = (values: unknown[]): Float64Array =>
    Float64Array.from(values, (value) => (typeof value === "number" ? value : NaN));
  const pins = { x: numbers(xs), y: numbers(ys) };
  const isAllPinned = pinnedCount > 0 && pinnedCount === nodes.length && wanted === undefined;
  if (isAllPinned && !isScatter(input, pins)) return placeByPins(input, pins);
  nodes.forEach(({ attrs }, at) => {
    if (!isAllPinned && isPinned(attrs, at)) attrs.set("pos", `${pins.x[at]},${pins.y[at]}!`);
  });
  const hasPins = nodes.some(({ attrs }) => attrs.has("pos"));
  const engine = wanted ?? chooseEngine(input, hasPins);
  if (engine !== undefined) globals.defaults.graph.set("layout", engine);
  if (globals.hasTheme && !hasPins) tuneEngine(input);
}

function placeByPins(input: LayoutInput, pins: Positions): void {
  const scale = inchesPerUnit(input, pins);
  fix(input, scaled(pins, scale));
  const isForeign = scale !== 1 && !input.globals.isFromUser("graph", "inputscale");
  if (isForeign && input.clusters.length === 0) keepApart(input);
}

/**
 * Gephi writes random positions for a graph that was never laid out. They show in a large graph
 * whose neighbours are no nearer than any two nodes.
 */
function isScatter(input: LayoutInput, pins: Positions): boolean {
  const { globals, network } = input;
  const { from, to } = network;
  if (network.nodeCount <= MAX_NODES_FOR.neato || globals.isFromUser("graph", "inputscale")) {
    return false;
  }
  const gap = (a: number, b: number): number =>
    Math.hypot(pins.x[a] - pins.x[b], pins.y[a] - pins.y[b]);
  const random = new Random(1);
  const linked = sum(Array.from(from, (tail, edge) => gap(tail, to[edge])));
  const any = sum(Array.from(from, (tail) => gap(tail, random.integer(network.nodeCount))));
  return linked > 0.9 * any && inchesPerUnit(input, pins) !== 1;
}

/** The engine to use in place of the graph's own, if any. */
function chooseEngine(
  { globals, nodes, network, needsDot }: LayoutInput,
  hasPins: boolean,
): Engine | undefined {
  const own = globals.get("graph", "layout");
  const isDefault =
    globals.isFromTheme("graph", "layout") && own === "neato" && !globals.get("graph", "mode");
  if (own !== undefined && !isDefault) return undefined;
  if (hasPins && isDefault) return undefined;
  const suitsDot = nodes.length <= MAX_NODES_FOR.dot && network.from.length <= MAX_EDGES_FOR_DOT;
  if (suitsDot && !isDefault) return undefined;
  if (suitsDot && (needsDot || globals.isFromUser("graph", "rankdir"))) return "dot";
  return isDefault && nodes.length <= MAX_NODES_FOR.neato ? undefined : "sfdp";
}

function tuneEngine(input: LayoutInput): void {
  const { globals, sizes } = input;
  const engine = globals.get("graph", "layout");
  if (engine === "dot" || engine === "osage" || engine === "patchwork") return;
  const length = rounded(meanWidth(sizes) + 0.7);
  // Wide nodes can stand closer than their width, one above another.
  if (length > 1.5) globals.setDefaults("edge", { len: rounded((length + 1.5) / 2) });
  if (engine === "neato") globals.setDefaults("graph", { pack: "true" });
  if (engine === "sfdp") globals.setDefaults("graph", { K: length, overlap: "true" });
  if (engine !== "fdp") keepApart(input);
}

function keepApart({ globals, nodes }: LayoutInput): void {
  if (nodes.length > MAX_NODES_FOR.untangling) return;
  globals.setDefaults("graph", { overlap: "vpsc", sep: nodes.length > 100 ? "+3" : "+7" });
}

/**
 * Positions are inches. Those from other programs run from 0 to 1, or in pixels, and would give a
 * heap or a poster: they are scaled until each node has about the room that it needs.
 */
function inchesPerUnit({ globals, sizes }: LayoutInput, pins: Positions): number {
  if (globals.isFromUser("graph", "inputscale")) {
    return 1 / (Number(globals.get("graph", "inputscale")) || 72);
  }
  const { width, height } = boundsOf(pins);
  const room = Math.max(width, height) / Math.max(1, Math.sqrt(sizes.length) - 1);
  const usual = meanWidth(sizes);
  const isSensible = room === 0 || (room >= Math.min(0.75, 1.5 * usual) && room <= 12);
  return isSensible ? 1 : (usual + Math.min(1, 2 * usual)) / room;
}

/** The `nop` engine takes positions in points, and only routes the edges. */
function fix({ globals, nodes, sizes, clusters }: LayoutInput, inches: Positions): void {
  const { x, y } = scaled(inches, POINTS_PER_INCH);
  globals.defaults.graph.set("layout", "nop");
  nodes.forEach(({ attrs }, at) => attrs.set("pos", `${rounded(x[at])},${rounded(y[at])}!`));
  if (clusters.length === 0) return;
  const boxes = new Map(
    nodes.map(({ id }, at): [number, Box] => {
      const [across, up] = [sizes[at].width, sizes[at].height].map(
        (side) => (side * POINTS_PER_INCH) / 2,
      );
      return [id, [x[at] - across, y[at] - up, x[at] + across, y[at] + up]];
    }),
  );
  for (const cluster of clusters) frame(cluster, boxes);
}

type Box = readonly [left: number, bottom: number, right: number, top: number];

/** `nop` draws a cluster only where it is told its box. */
function frame(cluster: DotSubgraph, boxes: ReadonlyMap<number, Box>): Box {
  const inner = [
    ...cluster.members.map((id) => boxes.get(id)!),
    ...cluster.subgraphs.map((part) => frame(part, boxes)),
  ];
  const side = (at: number): number[] => inner.map((box) => box[at]);
  const [left, bottom] = [0, 1].map((at) => smallest(side(at)) - CLUSTER_MARGIN);
  const [right, below] = [2, 3].map((at) => largest(side(at), -Infinity) + CLUSTER_MARGIN);
  const box: Box = [left, bottom, right, below + CLUSTER_LABEL_HEIGHT];
  cluster.attrs.set("bb", box.map(rounded).join(","));
  cluster.attrs.set(
    "lp",
    [(left + right) / 2, below + CLUSTER_LABEL_HEIGHT / 3].map(rounded).join(","),
  );
  return box;
}
