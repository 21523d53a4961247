// With every node in its place, Graphviz only routes the edges.
import { type Positions, scaled } from "../../../src/algorithms/layouts/positions.js";
import { largest, smallest } from "../../../src/numeric/vectors.js";
import { rounded } from "../../export/svg.js";
import type { Box } from "../../geometry.js";
import { POINTS_PER_INCH } from "../label-size.js";
import type { DotSubgraph } from "../syntax.js";
import type { Diagram } from "./placement.js";

const CLUSTER_MARGIN = 8;
const CLUSTER_LABEL_HEIGHT = 16;

/** `neato` reads positions as inches, and `nop` as points. */
export function fixPositions(diagram: Diagram, inches: Positions, engine: "neato" | "nop"): void {
  const { globals, nodes, clusters } = diagram;
  const points = scaled(inches, POINTS_PER_INCH);
  const { x, y } = engine === "nop" ? points : inches;
  globals.defaults.graph.set("layout", engine).delete("inputscale");
  nodes.forEach(({ attrs }, at) => attrs.set("pos", `${rounded(x[at])},${rounded(y[at])}!`));
  if (clusters.length === 0) return;
  const boxes = nodeBoxes(diagram, points);
  for (const cluster of clusters) frameCluster(cluster, boxes);
}

function nodeBoxes({ nodes, sizes }: Diagram, { x, y }: Positions): Map<number, Box> {
  return new Map(
    nodes.map(({ id }, at) => {
      const halfWidth = (sizes[at].width * POINTS_PER_INCH) / 2;
      const halfHeight = (sizes[at].height * POINTS_PER_INCH) / 2;
      const sides = { left: x[at] - halfWidth, right: x[at] + halfWidth };
      return [id, { ...sides, bottom: y[at] - halfHeight, top: y[at] + halfHeight }];
    }),
  );
}

/** `nop` draws a cluster only where it is told its box. */
function frameCluster(cluster: DotSubgraph, boxes: ReadonlyMap<number, Box>): Box {
  const inner = [
    ...cluster.members.map((id) => boxes.get(id)!),
    ...cluster.subgraphs.map((part) => frameCluster(part, boxes)),
  ];
  const sides = (name: keyof Box): number[] => inner.map((box) => box[name]);
  const left = smallest(sides("left")) - CLUSTER_MARGIN;
  const bottom = smallest(sides("bottom")) - CLUSTER_MARGIN;
  const right = largest(sides("right"), -Infinity) + CLUSTER_MARGIN;
  const top = largest(sides("top"), -Infinity) + CLUSTER_MARGIN + CLUSTER_LABEL_HEIGHT;
  const labelY = top - (2 * CLUSTER_LABEL_HEIGHT) / 3;
  cluster.attrs.set("bb", [left, bottom, right, top].map(rounded).join(","));
  cluster.attrs.set("lp", [(left + right) / 2, labelY].map(rounded).join(","));
  return { left, bottom, right, top };
}
