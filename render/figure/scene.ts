// A figure as marks in pixels, from which both its SVG and its page are written.
import type { Size } from "../export/svg.js";
import type { Box, Point } from "../geometry.js";
import type { Mark } from "../symbols.js";
import type { PlacedLabel } from "../text/labels.js";
import type { Course } from "./edge-shapes.js";

interface Painted {
  /** Its place among the rows of the figure's tables. */
  readonly row: number;
  readonly id: number;
  readonly color: string;
  readonly opacity: number;
  /** Whether a highlight leaves it out. */
  readonly isFaded: boolean;
}

export interface NodeMark extends Painted, Mark {}

export interface EdgeMark extends Painted, Course {
  readonly tail: NodeMark;
  readonly head: NodeMark;
  readonly width: number;
}

export interface Hull {
  readonly corners: readonly Point[];
  readonly color: string;
  /** Shown where the colour does not tell which group it is. */
  readonly name?: string;
}

export interface ScenePanel {
  readonly title: string | undefined;
  readonly box: Box;
  readonly hulls: readonly Hull[];
  readonly edges: readonly EdgeMark[];
  readonly nodes: readonly NodeMark[];
  readonly labels: readonly PlacedLabel[];
}

export interface Scene extends Size {
  readonly panels: readonly ScenePanel[];
}
