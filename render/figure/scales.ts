// The scales of a figure. What has no channel adapts to the number of marks, and to their room.
import { clamp } from "../../src/numeric/vectors.js";
import { GraphError } from "../../src/support/errors.js";
import { show } from "../../src/support/messages.js";
import { COLORS } from "../frame/theme.js";
import { readColorScale } from "../scales/color.js";
import { readMagnitude } from "../scales/magnitude.js";
import type { Rows } from "../scales/rows.js";
import { constant, type Key, type Scale } from "../scales/scale.js";
import { readShapeScale } from "../scales/shape.js";
import type { ShapeName } from "../symbols.js";
import type { FigureSettings } from "./options.js";
import type { Subject } from "./subject.js";

export interface FigureScales {
  readonly color: Scale<string>;
  readonly shape: Scale<ShapeName>;
  readonly size: Scale<number>;
  readonly opacity: Scale<number>;
  /** Without one, an edge takes the colour that its ends share. */
  readonly edgeColor: Scale<string> | undefined;
  readonly edgeWidth: Scale<number>;
  readonly edgeOpacity: Scale<number>;
}

export interface Density {
  /** Of a plain mark, in pixels. */
  readonly radius: number;
  /** The length of a panel's edges over its area. */
  readonly edgeLength: number;
}

/** Each channel of the nodes, and its twin for the edges. */
const TWINS = [
  ["color", "edgeColor"],
  ["size", "edgeWidth"],
  ["opacity", "edgeOpacity"],
] as const;

/** A column that only the other table has was meant for the twin channel. */
function checkTables(nodes: Rows, edges: Rows, settings: FigureSettings): void {
  const check = (name: keyof FigureSettings, own: Rows, twin: string, other: Rows): void => {
    const given = settings[name];
    if (typeof given !== "string" || own.has(given) || !other.has(given)) return;
    const fault = `for ${name}, ${show(given)} is a column of the ${other.noun}s, not of the ${own.noun}s`;
    throw new GraphError("unknownColumn", `${fault}. Give it to ${twin}.`);
  };
  for (const [ofNodes, ofEdges] of TWINS) {
    check(ofNodes, nodes, ofEdges, edges);
    check(ofEdges, edges, ofNodes, nodes);
  }
}

/** Reads the channels, and gives their scales at any density. */
export function readScales(
  { nodes, edges }: Subject,
  settings: FigureSettings,
): (density: Density) => FigureScales {
  checkTables(nodes, edges, settings);
  const plainColor = settings.highlight === undefined ? COLORS.mark : COLORS.accent;
  const color =
    settings.color === undefined
      ? constant(plainColor)
      : readColorScale(nodes, settings.color, "color");
  const edgeColor =
    settings.edgeColor === undefined
      ? undefined
      : readColorScale(edges, settings.edgeColor, "edgeColor");
  const shape = readShapeScale(nodes, settings.shape);
  const size = readMagnitude(nodes, settings.size, "size", "radius");
  const opacity = readMagnitude(nodes, settings.opacity, "opacity", "opacity");
  const edgeWidth = readMagnitude(edges, settings.edgeWidth, "edgeWidth", "width");
  const edgeOpacity = readMagnitude(edges, settings.edgeOpacity, "edgeOpacity", "opacity");
  return ({ radius, edgeLength }) => {
    const width = clamp(radius / 6.5, 0.35, 1.15);
    // The share of the panel that the edges would cover, if none crossed.
    const coverage = width * edgeLength;
    const usualOpacity = clamp(0.075 / coverage ** 0.6, 0.012, 0.6);
    const edgeAlpha = edgeColor ? Math.min(0.9, 2 * usualOpacity) : usualOpacity;
    return {
      color,
      shape,
      size: size({
        usual: radius,
        min: Math.max(0.36 * radius, Math.min(radius, 1)),
        max: Math.min(26, 3.5 * radius + 2),
      }),
      opacity: opacity({ usual: 1, min: 0.2, max: 1 }),
      edgeColor,
      edgeWidth: edgeWidth({ usual: 1.1 * width, min: 0.4 * width, max: 3 + 3 * width }),
      edgeOpacity: edgeOpacity({ usual: edgeAlpha, min: Math.min(0.1, edgeAlpha), max: 0.9 }),
    };
  };
}

export function keysOf(scales: FigureScales): Key[] {
  const ofNodes = [scales.color, scales.shape, scales.size, scales.opacity];
  const ofEdges = [scales.edgeColor, scales.edgeWidth, scales.edgeOpacity];
  return [
    ...ofNodes.flatMap(({ key }) => key ?? []),
    ...ofEdges.flatMap((scale) => (scale?.key ? { ...scale.key, isOfEdges: true } : [])),
  ];
}
