// The layers of Graphviz's dot, with the routes by which it leads edges around the nodes.
import { atOrigin } from "../../src/algorithms/layouts/positions.js";
import { checkLimit } from "../../src/support/limits.js";
import { range } from "../../src/support/lists.js";
import { EDGE_GROUP, outlinesIn, splineIn } from "../dot/graphviz/drawn-shapes.js";
import { svgOfDot } from "../dot/graphviz/graphviz.js";
import { POINTS_PER_INCH } from "../dot/label-size.js";
import { type DotAttrs, type DotValue, writeDot } from "../dot/syntax.js";
import { rounded } from "../export/svg.js";
import { FONTS } from "../frame/theme.js";
import { centreOf, distance, type Point } from "../geometry.js";
import { measureLabel } from "../text/labels.js";
import type { Placement } from "./placement.js";
import { networkOfSites, type Subject, valuesOfSites } from "./subject.js";

const MAX_NODES = 2000;
const MAX_EDGES = 5000;

const attrsOf = (values: Record<string, DotValue>): DotAttrs => new Map(Object.entries(values));

export async function layeredPlacement(
  subject: Subject,
  labels: readonly string[],
  signal: AbortSignal | undefined,
): Promise<Placement> {
  const { nodeCount, from, to } = networkOfSites(subject);
  checkLimit(nodeCount, MAX_NODES, "layered node", 'Use layout: "tree".');
  checkLimit(from.length, MAX_EDGES, "layered edge", 'Use layout: "tree".');
  const rankdir = subject.records[0].globalAttrs.find(({ attr }) => attr === "rankdir")?.value;
  const widths = valuesOfSites(subject, labels).map(
    (label) => 0.25 + measureLabel(label as string, FONTS.text).size.width / POINTS_PER_INCH,
  );
  const dot = writeDot({
    directed: true,
    name: undefined,
    defaults: {
      graph: attrsOf({ rankdir: /^(?:LR|RL|BT)$/.exec(rankdir ?? "")?.[0] ?? "TB", nodesep: 0.1 }),
      node: attrsOf({ shape: "box", label: "", height: 0.1, fixedsize: "true" }),
      edge: attrsOf({ dir: "none", headclip: "false", tailclip: "false" }),
    },
    nodes: range(nodeCount).map((id) => ({ id, attrs: attrsOf({ width: rounded(widths[id]) }) })),
    edges: Array.from(from, (tail, edge) => ({ from: tail, to: to[edge], attrs: new Map() })),
    subgraphs: [],
    trailingAttrs: new Map(),
  });
  const svg = await svgOfDot(dot, { signal });
  const positions = atOrigin(nodeCount);
  for (const [site, outline] of outlinesIn(svg)) {
    positions.x[site] = centreOf(outline).x;
    positions.y[site] = -centreOf(outline).y;
  }
  const routes: Point[][] = [];
  for (const [group, number] of svg.matchAll(EDGE_GROUP)) {
    const edge = Number(number) - 1;
    const spline = splineIn(group).map(({ x, y }) => ({ x, y: -y }));
    const tail = { x: positions.x[from[edge]], y: positions.y[from[edge]] };
    const head = { x: positions.x[to[edge]], y: positions.y[to[edge]] };
    if (from[edge] !== to[edge] && !isStraight(spline, tail, head)) {
      routes[edge] = spline.slice(1, -1);
    }
  }
  return { positions, routes, maxStretch: Infinity, isLoose: false };
}

/** Whether the spline strays too little from the line between its ends for a bend to be needed. */
function isStraight(spline: readonly Point[], tail: Point, head: Point): boolean {
  const twiceArea = ({ x, y }: Point): number =>
    Math.abs((x - tail.x) * (head.y - tail.y) - (y - tail.y) * (head.x - tail.x));
  return spline.length <= 4 || spline.every((point) => twiceArea(point) < 3 * distance(tail, head));
}
