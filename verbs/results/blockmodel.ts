import type { PicturePromise } from "../../render/picture-promise.js";
import type { BlockType } from "../../src/stats/positions/block-errors.js";
import type { BlockFit } from "../../src/stats/positions/blockmodel.js";
import { range } from "../../src/support/lists.js";
import { counted, listed } from "../../src/support/messages.js";
import { Matrix } from "../../src/table/matrix.js";
import { formatNumber, INSPECT, printColumns } from "../../src/table/print.js";
import type { ChartOptions } from "../draw/channels.js";
import { promiseChart } from "../draw/promise-chart.js";

/** What `fitBlockmodel` found. */
export class Blockmodel {
  /** Each node's group from 1, in node order. */
  readonly partition: readonly number[];
  /** How far the blocks are from their types, in all. */
  readonly error: number;
  /** `image[r - 1][c - 1]` is the type of the block from group `r` to group `c`. */
  readonly image: readonly (readonly BlockType[])[];
  /** Each block's part of the error, with the groups as rows and columns. */
  readonly errors: Matrix;
  readonly #matrix: Matrix;

  /** @internal */
  constructor({ groups, error, image, errors }: BlockFit, matrix: Matrix) {
    this.partition = Object.freeze(Array.from(groups, (group) => group + 1));
    this.error = error;
    this.image = Object.freeze(image.map((row) => Object.freeze(row)));
    const names = range(image.length, 1).map(String);
    this.errors = new Matrix(errors, image.length, image.length, {
      rowNames: names,
      columnNames: names,
    });
    this.#matrix = matrix;
    Object.freeze(this);
  }

  /**
   * Draws the adjacency matrix in these blocks.
   * @example await friends.fitBlockmodel(2, { seed: 1 }).plot()
   */
  plot(options?: ChartOptions): PicturePromise {
    return promiseChart("plot", options, {}, ({ plotBlocks }, settings) => {
      const groups = Int32Array.from(this.partition, (group) => group - 1);
      return plotBlocks(this.#matrix, { count: this.image.length, groups }, settings);
    });
  }

  /** The error, and the image with each group's size and first few nodes. */
  toString(): string {
    const groups = range(this.image.length, 1);
    const members = groups.map((group) =>
      this.#matrix.rowNames!.filter((_, node) => this.partition[node] === group),
    );
    const sizes = members.map(({ length }) => length);
    const nodes = members.map((names) => listed(names, String));
    const types = groups.map(
      (group) => [`to ${group}`, this.image.map((row) => row[group - 1])] as const,
    );
    const table = printColumns(
      [["group", groups], ["size", sizes], ...types, ["nodes", nodes]],
      groups.length,
    );
    const count = counted(groups.length, "group");
    return `Block model // ${count} / error ${formatNumber(this.error)}\n${table}`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}
