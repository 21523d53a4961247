import { type PicturePromise, promisePicture } from "../../render/picture-promise.js";
import type { LayoutName } from "../../src/algorithms/layouts/layout.js";
import type { ProgressOptions } from "../../src/platform/progress.js";
import type { DataFrame, Present } from "../../src/table/data-frame.js";
import type { Row } from "../../src/table/values.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { loadPlots } from "../graph/late-parts.js";
import type { EdgesOf, NodeName, NodesOf } from "../graph/types.js";
import type {
  ChannelValue,
  ChartOptions,
  ColorChannel,
  LabelChannel,
  MagnitudeChannel,
  ShapeChannel,
} from "./channels.js";
import type { LayoutTuningOptions } from "./layouts.js";

/** The options of a figure of one graph or of a series, whose rows are `N` and `E`. */
export interface FigureOptions<N = Row, E = Row>
  extends ChartOptions, LayoutTuningOptions<Present<E>>, ProgressOptions {
  color?: ColorChannel<N>;
  /** A mark's area follows the value. */
  size?: MagnitudeChannel<N>;
  shape?: ShapeChannel<N>;
  opacity?: MagnitudeChannel<N>;
  /** By default an edge is grey, or has the colour of the group that it lies in. */
  edgeColor?: ColorChannel<E>;
  edgeWidth?: MagnitudeChannel<E>;
  edgeOpacity?: MagnitudeChannel<E>;
  /** None by default. `true` shows `rel`. */
  edgeLabel?: LabelChannel<E>;
  /** By default as many as fit, the largest nodes first. */
  label?: LabelChannel<N>;
  /**
   * Groups to outline. Unless a layout is named, they are set apart; unless `color` is, coloured.
   */
  hulls?: ChannelValue<N>;
  /** By default the nodes' `x` and `y` if all have them, and otherwise `"nicely"`. */
  layout?:
    | LayoutName
    | "layered"
    | DataFrame<{ id: number; x: number; y: number }>
    | { x: ChannelValue<N>; y: ChannelValue<N> };
  /** How many panels stand in a row. */
  columns?: number;
}

export interface PlotOptions<N = Row, E = Row> extends FigureOptions<N, E> {
  /** What stands out while the rest fades: nodes, a condition on them, a path, or `"selection"`. */
  highlight?:
    | NodeName
    | readonly NodeName[]
    | ((node: Present<N>) => unknown)
    | { readonly nodes: readonly number[]; readonly edges: readonly number[] };
  /**
   * A panel for each value: of the nodes, with the edges among them; or of a column of the edges.
   */
  facet?: ChannelValue<N> | (keyof E & string);
}

/** The options of a figure that outlines communities or blocks. */
export interface HullPlotOptions extends Omit<PlotOptions, "hulls"> {
  /** The same as `label: true` or `label: false`. */
  labels?: boolean;
}

/**
 * Draws the graph as a figure of its data: small marks, scales with legends, and the labels that
 * fit. Its `html` is a page to explore. The limits are 500,000 nodes and 2,000,000 edges.
 * @example await friends.plot({ color: "team", size: friends.getBetweenness(), title: "Brokers" })
 */
export function plot<G extends Graph>(
  this: G,
  options?: PlotOptions<NodesOf<G>, EdgesOf<G>>,
): PicturePromise {
  return promisePicture("plot", async () => (await loadPlots()).plotGraph(recordOf(this), options));
}
