import { rounded } from "../export/svg.js";
import { type Attributes, element, group, textLine } from "../frame/markup.js";
import { COLORS, FONTS } from "../frame/theme.js";
import { polygonPath } from "../geometry.js";
import { markPath } from "../symbols.js";
import { labelsMarkup, labelText } from "../text/labels.js";
import { truncated } from "../text/measure.js";
import { edgePaths } from "./edge-shapes.js";
import { HEADING_HEIGHT } from "./panels.js";
import type { EdgeMark, Hull, NodeMark, Scene, ScenePanel } from "./scene.js";

/** Past this many edges in a panel, arrowheads and bends would only blur the picture. */
const MAX_DETAILED_EDGES = 5000;

export function sceneMarkup({ panels }: Scene): string {
  return panels.map(panelMarkup).join("");
}

function panelMarkup(panel: ScenePanel): string {
  const { hulls, labels } = panel;
  const byFading = (a: NodeMark | EdgeMark, b: NodeMark | EdgeMark): number =>
    +b.isFaded - +a.isFaded;
  const edges = panel.edges.toSorted(byFading);
  // A small mark is not lost behind a large one.
  const nodes = panel.nodes.toSorted((a, b) => byFading(a, b) || b.radius - a.radius);
  const usual = edges.length > 0 ? strokeOf(edges[edges.length >> 1]) : {};
  return group({ class: "panel" }, [
    borderMarkup(panel),
    ...hulls.map(hullMarkup),
    group(
      { class: "edges", fill: "none", ...usual },
      edges.map((edge) => edgeMarkup(edge, usual, edges.length <= MAX_DETAILED_EDGES)),
    ),
    group({ class: "nodes", stroke: "white" }, nodes.map(nodeMarkup)),
    labelsMarkup(labels),
  ]);
}

function borderMarkup({ title, box }: ScenePanel): string {
  if (title === undefined) return "";
  const width = box.right - box.left;
  const text = truncated(labelText(title), width, FONTS.heading);
  const size = { x: box.left, y: box.top, width, height: box.bottom - box.top };
  return [
    textLine(text, { x: box.left, y: box.top - HEADING_HEIGHT / 2 }, FONTS.heading, {
      class: "facet",
    }),
    element("rect", { ...size, fill: "none", stroke: COLORS.rule }),
  ].join("");
}

function hullMarkup({ corners, color }: Hull): string {
  const paint = { fill: color, "fill-opacity": 0.1, stroke: color, "stroke-opacity": 0.6 };
  return element("path", {
    class: "hull",
    "aria-label": "hull",
    d: polygonPath(corners),
    ...paint,
  });
}

function strokeOf({ color, width, opacity }: EdgeMark): Attributes {
  return {
    stroke: color,
    "stroke-width": rounded(width),
    "stroke-opacity": opacity.toPrecision(2),
  };
}

/** An edge says only how it differs from the usual one, which keeps a large figure's file small. */
function edgeMarkup(edge: EdgeMark, usual: Attributes, isDetailed: boolean): string {
  const stroke = strokeOf(edge);
  const attributes: Attributes = { class: "edge", "data-id": edge.id };
  for (const name in stroke) if (stroke[name] !== usual[name]) attributes[name] = stroke[name];
  const plain = {
    bend: edge.tail === edge.head ? 1 : 0,
    loopAngle: edge.loopAngle,
    tailArrow: 0,
    headArrow: 0,
  };
  const { line, arrows } = edgePaths(edge.tail, edge.head, isDetailed ? edge : plain);
  if (arrows === "") return element("path", { ...attributes, d: line });
  const fill = {
    fill: edge.color,
    "fill-opacity": Math.min(1, 1.4 * edge.opacity),
    stroke: "none",
  };
  return group(attributes, [element("path", { d: line }), element("path", { d: arrows, ...fill })]);
}

function nodeMarkup(node: NodeMark): string {
  const { id, x, y, radius, color, opacity } = node;
  const paint = {
    fill: color,
    "fill-opacity": opacity < 1 ? opacity : undefined,
    "stroke-width": Math.min(1, radius / 6),
  };
  const name = { class: "node", "data-id": id };
  return node.shape === "circle"
    ? element("circle", { ...name, cx: x, cy: y, r: radius, ...paint })
    : element("path", { ...name, d: markPath(node), ...paint });
}
