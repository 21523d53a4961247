// About how large Graphviz draws a shape around a label, in inches.
import type { Size } from "../export/svg.js";

// prettier-ignore
const BOXES = new Set([
  "box", "rect", "rectangle", "square", "plaintext", "plain", "none", "underline", "note", "tab",
  "folder", "box3d", "component", "record", "Mrecord", "Msquare",
]);
const REGULAR_SHAPES = new Set(["circle", "doublecircle", "Mcircle", "square", "Msquare", "star"]);

// prettier-ignore
const SIDES = new Map(Object.entries({
  triangle: 3, invtriangle: 3, star: 3, diamond: 4, Mdiamond: 4, trapezium: 4, invtrapezium: 4,
  parallelogram: 4, pentagon: 5, house: 5, invhouse: 5, hexagon: 6, septagon: 7, octagon: 8,
  doubleoctagon: 8, tripleoctagon: 8,
}));

/** A polygon is drawn around the ellipse that holds its label, and so is this much larger. */
export function polygonFactor(shape: string): number {
  return 1 / Math.cos(Math.PI / (SIDES.get(shape) ?? Infinity));
}

export const isRegular = (shape: string): boolean => REGULAR_SHAPES.has(shape);

/** The size of a shape that holds some content with its margins, and is at least `min`. */
export function shapeAround(shape: string, content: Size, min: Size): Size {
  const needed = BOXES.has(shape) ? content : ellipseAround(content, min.height);
  const width = Math.max(min.width, needed.width * polygonFactor(shape));
  const height = Math.max(min.height, needed.height * polygonFactor(shape));
  const side = Math.max(width, height);
  return isRegular(shape) ? { width: side, height: side } : { width, height };
}

/** An ellipse with height to spare can be narrower. */
function ellipseAround({ width, height }: Size, minHeight: number): Size {
  if (minHeight <= Math.SQRT2 * height) {
    return { width: Math.SQRT2 * width, height: Math.SQRT2 * height };
  }
  return { width: width / Math.sqrt(1 - (height / minHeight) ** 2), height };
}
