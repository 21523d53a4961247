import type { PicturePromise } from "../../render/picture-promise.js";
import type { Hierarchy } from "../../src/algorithms/communities/hierarchy.js";
import type { Partition } from "../../src/numeric/partition.js";
import { within } from "../../src/support/errors.js";
import { mapList } from "../../src/support/lists.js";
import { counted, listed } from "../../src/support/messages.js";
import { numberThat, optional, type Reader } from "../../src/support/options.js";
import { formatNumber, INSPECT } from "../../src/table/print.js";
import type { ChartOptions } from "../draw/channels.js";
import { promiseChart } from "../draw/promise-chart.js";

export interface DendrogramPlotOptions extends ChartOptions {
  /**
   * Colours the branches of this many groups: by default those of the best cut, if there is one.
   */
  k?: number;
}

/** @internal */
export interface DendrogramParts {
  readonly hierarchy: Hierarchy;
  readonly heights: readonly number[];
  readonly labels: readonly string[];
  /** What the heights measure. */
  readonly unit: string;
  readonly bestCount?: number;
}

/** @internal The groups of a cut, for a `k` that a user gave. */
export let cutDendrogram: (tree: Dendrogram, k: unknown) => Partition;

/** A hierarchy of groups, from every item alone to all together. */
export class Dendrogram {
  /** The height of each merge, in order. For communities it is the number of the merge. */
  readonly heights: readonly number[];
  /** The items' positions, from 0, in an order in which no branches cross. */
  readonly order: readonly number[];
  /** What each item is called. */
  readonly labels: readonly string[];
  /** What each merge joins. Of n items, 0 to n − 1 are the items, and n + i is merge i. */
  readonly merges: readonly (readonly [number, number])[];
  readonly #parts: DendrogramParts;

  static {
    cutDendrogram = (tree, k) => tree.#cut(k);
  }

  /** @internal */
  constructor(parts: DendrogramParts) {
    const { branches, order } = parts.hierarchy;
    this.#parts = parts;
    this.heights = Object.freeze(parts.heights);
    this.order = Object.freeze(order);
    this.labels = Object.freeze(parts.labels);
    this.merges = Object.freeze(branches.map((pair) => Object.freeze(pair)));
    Object.freeze(this);
  }

  /**
   * Each item's group when there are `k`. Groups count from 1, in the order of their first items.
   * @example hclust(friends.getDistances()).cutAt(2)
   */
  cutAt(k: number): number[] {
    return within("cutAt", () => mapList(this.#cut(k).groups, (group) => group + 1));
  }

  /**
   * Like `cutAt`, for the groups that the merges up to a height make.
   * @example hclust(friends.getDistances()).cutAtHeight(2)
   */
  cutAtHeight(height: number): number[] {
    return within("cutAtHeight", () => {
      const limit = numberThat("a number", (value) => !Number.isNaN(value))(height, "height");
      const above = this.heights.findIndex((own) => own > limit);
      const count = this.labels.length - (above < 0 ? this.heights.length : above);
      return mapList(this.#parts.hierarchy.cut(count).groups, (group) => group + 1);
    });
  }

  /**
   * Draws the tree, with labels for up to 300 items.
   * @example await hclust(friends.getDistances()).plot({ k: 2 })
   */
  plot(options?: DendrogramPlotOptions): PicturePromise {
    const readers = { k: optional(this.#groupCount()) };
    return promiseChart("plot", options, readers, ({ plotDendrogram }, settings) => {
      const { unit, bestCount } = this.#parts;
      const { k = bestCount } = settings;
      const { heights, order, labels, merges: branches } = this;
      const groups = k ? this.#cut(k).groups : undefined;
      return plotDendrogram({ branches, heights, order, labels, unit }, groups, settings);
    });
  }

  toString(): string {
    const summary = `Dendrogram of ${counted(this.labels.length, "item")}`;
    if (this.heights.length === 0) return summary;
    const items = listed(this.order, (item) => this.labels[item]);
    const heights = listed(this.heights.toReversed(), (height) => formatNumber(height));
    return `${summary}\nitems, in order: ${items}\nheights, from the top: ${heights}`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  #groupCount(): Reader<number> {
    const { length } = this.labels;
    const holds = (k: number): boolean => Number.isInteger(k) && k >= 1 && k <= length;
    return numberThat(`a whole number from 1 to ${length}`, holds);
  }

  #cut(k: unknown): Partition {
    return this.#parts.hierarchy.cut(this.#groupCount()(k, "k"));
  }
}
