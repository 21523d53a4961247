import type { PicturePromise } from "../../render/picture-promise.js";
import { sum } from "../../src/numeric/vectors.js";
import { listed } from "../../src/support/messages.js";
import { DataFrame } from "../../src/table/data-frame.js";
import { Matrix } from "../../src/table/matrix.js";
import { formatNumber, INSPECT } from "../../src/table/print.js";
import type { ChartOptions } from "../draw/channels.js";
import { promiseChart } from "../draw/promise-chart.js";
import { plotMap } from "./point-plot.js";
import { type AxisVariance, SHARE_LABEL, varianceFrame } from "./variance.js";

/** What `correspondenceAnalysis` found. */
export class CorrespondenceMap {
  /** The inertia of every axis, largest first. */
  readonly eigenvalues: readonly number[];
  /** The share of every axis in the inertia. */
  readonly variance: DataFrame<AxisVariance>;
  /** The principal coordinates of the rows. */
  readonly rows: Matrix;
  /** The principal coordinates of the columns. */
  readonly columns: Matrix;

  /** @internal */
  constructor(eigenvalues: number[], rows: Matrix, columns: Matrix) {
    this.eigenvalues = Object.freeze(eigenvalues);
    this.variance = varianceFrame(eigenvalues, sum(eigenvalues));
    this.rows = rows;
    this.columns = columns;
    Object.freeze(this);
  }

  /**
   * Draws the rows as circles and the columns as triangles, on the first two axes.
   * @example await correspondenceAnalysis([[9, 1, 2], [2, 8, 3], [1, 2, 7]]).plot()
   */
  plot(options?: ChartOptions): PicturePromise {
    const shares = this.variance.column("share");
    const share = (axis: number): string => `${(100 * shares[axis]).toFixed(1)}%`;
    const labels = this.rows.columnNames!.map((name, axis) => `${name} (${share(axis)})`);
    return plotMap([this.rows, this.columns], labels, options);
  }

  /**
   * Draws each axis's share of the variance.
   * @example await correspondenceAnalysis([[9, 1, 2], [2, 8, 3], [1, 2, 7]]).plotScree()
   */
  plotScree(options?: ChartOptions): PicturePromise {
    return promiseChart("plotScree", options, {}, ({ plotScree }, settings) =>
      plotScree(this.variance.column("share"), SHARE_LABEL, settings),
    );
  }

  /** The eigenvalues, and both sets of points. */
  toString(): string {
    const eigenvalues = listed(this.eigenvalues, (value) => formatNumber(value, 4));
    const parts = ["Rows", this.rows.toString(), "Columns", this.columns.toString()];
    return [`Correspondence analysis // eigenvalues ${eigenvalues}`, ...parts].join("\n");
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}
