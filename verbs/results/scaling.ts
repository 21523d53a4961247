import type { PicturePromise } from "../../render/picture-promise.js";
import { oneOf, optional } from "../../src/support/options.js";
import { DataFrame } from "../../src/table/data-frame.js";
import { Matrix } from "../../src/table/matrix.js";
import { formatNumber, INSPECT } from "../../src/table/print.js";
import type { ChartOptions } from "../draw/channels.js";
import { promiseChart } from "../draw/promise-chart.js";
import { plotMap } from "./point-plot.js";
import { type AxisVariance, SHARE_LABEL } from "./variance.js";

export interface ScreePlotOptions extends ChartOptions {
  /** Each axis's `"share"` of the variance (the default), or the `"stress"` with so many axes. */
  y?: "share" | "stress";
}

/** What `mds` found. */
export class Scaling {
  /** A row for each item, and a column for each axis. */
  readonly points: Matrix;
  /** Kruskal's Stress-1, which is 0 for a perfect fit. */
  readonly stress: number;
  /**
   * Each axis's share of the variance that the distances imply. Distances that no space can hold
   * may take the sum above 1.
   */
  readonly variance: DataFrame<AxisVariance>;
  readonly #stressIn: (dimensions: number) => number;

  /** @internal */
  constructor(
    points: Matrix,
    stress: number,
    variance: DataFrame<AxisVariance>,
    stressIn: (dimensions: number) => number,
  ) {
    this.points = points;
    this.stress = stress;
    this.variance = variance;
    this.#stressIn = stressIn;
    Object.freeze(this);
  }

  /**
   * Draws the points on the first two axes, with their names.
   * @example await mds(friends.getDistances()).plot()
   */
  plot(options?: ChartOptions): PicturePromise {
    return plotMap([this.points], this.points.columnNames!, options);
  }

  /**
   * Draws what each further axis adds, up to the `dimensions` that were asked for.
   * @example await mds(friends.getDistances(), { dimensions: 5 }).plotScree({ y: "stress" })
   */
  plotScree(options?: ScreePlotOptions): PicturePromise {
    const readers = { y: optional(oneOf(["share", "stress"])) };
    return promiseChart("plotScree", options, readers, ({ plotScree }, settings) =>
      settings.y === "stress"
        ? plotScree(this.variance.column("axis").map(this.#stressIn), "Stress", settings)
        : plotScree(this.variance.column("share"), SHARE_LABEL, settings),
    );
  }

  /** The stress, and the points. */
  toString(): string {
    return `Scaling // stress ${formatNumber(this.stress, 4)}\n${this.points.toString()}`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}
