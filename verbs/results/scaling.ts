import type { PicturePromise } from "../../render/picture-promise.js";
import { Matrix } from "../../src/table/matrix.js";
import { formatNumber, INSPECT } from "../../src/table/print.js";
import type { ChartOptions } from "../draw/channels.js";
import { plotMap } from "./point-plot.js";

/** What `mds` found. */
export class Scaling {
  /** A row for each item, and a column for each axis. */
  readonly points: Matrix;
  /** Kruskal's Stress-1, which is 0 for a perfect fit. */
  readonly stress: number;

  /** @internal */
  constructor(points: Matrix, stress: number) {
    this.points = points;
    this.stress = stress;
    Object.freeze(this);
  }

  /**
   * Draws the points on the first two axes, with their names.
   * @example await mds(friends.getDistances()).plot()
   */
  plot(options?: ChartOptions): PicturePromise {
    return plotMap([this.points], this.points.columnNames!, options);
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
