import type { PicturePromise } from "../../render/picture-promise.js";
import { sum } from "../../src/numeric/vectors.js";
import { listed } from "../../src/support/messages.js";
import { Matrix } from "../../src/table/matrix.js";
import { formatNumber, INSPECT } from "../../src/table/print.js";
import type { ChartOptions } from "../draw/channels.js";
import { plotMap } from "./point-plot.js";

/** What `correspondenceAnalysis` found. */
export class CorrespondenceMap {
  /** The inertia of every axis, largest first. */
  readonly eigenvalues: readonly number[];
  /** The principal coordinates of the rows. */
  readonly rows: Matrix;
  /** The principal coordinates of the columns. */
  readonly columns: Matrix;

  /** @internal */
  constructor(eigenvalues: number[], rows: Matrix, columns: Matrix) {
    this.eigenvalues = Object.freeze(eigenvalues);
    this.rows = rows;
    this.columns = columns;
    Object.freeze(this);
  }

  /**
   * Draws the rows as circles and the columns as triangles, on the first two axes.
   * @example await correspondenceAnalysis([[9, 1, 2], [2, 8, 3], [1, 2, 7]]).plot()
   */
  plot(options?: ChartOptions): PicturePromise {
    const total = sum(this.eigenvalues) || 1;
    const share = (axis: number): string =>
      `${((100 * this.eigenvalues[axis]) / total).toFixed(1)}%`;
    const labels = this.rows.columnNames!.map((name, axis) => `${name} (${share(axis)})`);
    return plotMap([this.rows, this.columns], labels, options);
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
