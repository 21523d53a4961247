import type { ShapeName } from "../symbols.js";

/** How a legend draws a sample of a node or an edge. */
export interface Swatch {
  readonly color?: string;
  readonly shape?: ShapeName;
  readonly radius?: number;
  readonly width?: number;
  readonly opacity?: number;
}

export interface LegendEntry {
  readonly label: string;
  readonly swatch: Swatch;
  /** Where it stands along the legend's ramp, from 0 to 1. */
  readonly fraction?: number;
}

export interface Legend {
  readonly title: string;
  /** Whether its swatches are lines. */
  readonly isOfEdges?: boolean;
  readonly entries: readonly LegendEntry[];
  /** The colours of a continuous scale, from its low end. */
  readonly ramp?: readonly string[];
}

/** The entries of a legend, and the one that each row belongs to, or is nearest to. */
export interface Key extends Legend {
  /** Whether the entries are categories. */
  readonly isOfGroups?: boolean;
  readonly values: readonly unknown[];
  readonly entryOf: (row: number) => number;
}

export interface Scale<Look> {
  readonly at: (row: number) => Look;
  /** A constant has none. */
  readonly key?: Key;
}

export function constant<Look>(look: Look): Scale<Look> {
  return { at: () => look };
}

export const MISSING_LABEL = "missing";
