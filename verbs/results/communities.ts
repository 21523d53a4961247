import { type PicturePromise, promisePicture } from "../../render/picture-promise.js";
import type { Partition } from "../../src/numeric/partition.js";
import { nodeNames } from "../../src/record/lookup.js";
import type { GraphRecord } from "../../src/record/record.js";
import { GraphError, within } from "../../src/support/errors.js";
import { counted, listed } from "../../src/support/messages.js";
import { formatNumber, INSPECT } from "../../src/table/print.js";
import type { HullPlotOptions } from "../draw/figures.js";
import { type Measure, nodeMeasure } from "../graph/arguments.js";
import { loadPlots } from "../graph/late-parts.js";
import { cutDendrogram, type Dendrogram } from "./dendrogram.js";

/** The community methods that build a hierarchy. */
export type HierarchicalMethod = "edgeBetweenness" | "fastGreedy" | "walktrap";

/** The ways to find communities. */
export type CommunityMethod =
  | HierarchicalMethod
  | "leadingEigenvector"
  | "louvain"
  | "leiden"
  | "spinglass"
  | "infomap"
  | "labelPropagation";

/** @internal Where some communities come from. */
export interface CommunitySource {
  readonly record: GraphRecord;
  readonly method: CommunityMethod;
  readonly dendrogram: Dendrogram | undefined;
  readonly codeLength: number | undefined;
  /** Measures the partition that was found, or another cut of the dendrogram. */
  measure(partition: Partition): { sizes: Int32Array; modularity: number };
}

const MAX_PRINTED_GROUPS = 10;

/** A division of a graph's nodes into groups. `Tree` says whether it is a cut of a hierarchy. */
export class Communities<Tree extends Dendrogram | undefined = Dendrogram | undefined> {
  /** The method that found them. */
  readonly method: CommunityMethod;
  /** Each node's `group`. Groups count from 1, in the order of their first nodes. */
  readonly membership: Measure<"group">;
  /** The number of nodes in each group. */
  readonly sizes: readonly number[];
  /** The modularity at resolution 1, with the weights that the method used; NaN without edges. */
  readonly modularity: number;
  /** For `infomap`, the bits that a step of a random walk takes to describe with these groups. */
  readonly codeLength: number | undefined;
  /** The hierarchy, for the methods that build one. Its items are the nodes, in table order. */
  readonly dendrogram: Tree;
  readonly #source: CommunitySource;
  readonly #partition: Partition;

  /** @internal */
  constructor(source: CommunitySource, partition: Partition) {
    const groups = partition.groups.map((group) => group + 1);
    const { sizes, modularity } = source.measure(partition);
    this.#source = source;
    this.#partition = partition;
    this.method = source.method;
    this.membership = nodeMeasure(source.record, "group", groups);
    this.sizes = Object.freeze([...sizes]);
    this.modularity = modularity;
    this.codeLength = source.codeLength;
    this.dendrogram = source.dendrogram as Tree;
    Object.freeze(this);
  }

  /** The node IDs in each group. */
  get groups(): number[][] {
    return this.#grouped(this.#source.record.nodes.ids());
  }

  /**
   * The `k` groups of the same hierarchy. Below the number of components, the smallest are joined.
   * @example friends.findCommunities("fastGreedy").cutAt(3).sizes
   */
  cutAt(k: number): Communities<Dendrogram> {
    return within("cutAt", () => {
      const tree = this.#source.dendrogram;
      if (tree) return new Communities(this.#source, cutDendrogram(tree, k));
      const wayOut = 'Use "edgeBetweenness", "fastGreedy" or "walktrap", or change the resolution.';
      throw new GraphError("unavailable", `"${this.method}" builds no hierarchy. ${wayOut}`);
    });
  }

  /**
   * Draws the graph with a hull around each group.
   * @example await friends.findCommunities("walktrap").plot({ title: "Circles of friends" })
   */
  plot(options?: HullPlotOptions): PicturePromise {
    return promisePicture("plot", async () =>
      (await loadPlots()).plotCommunities(this.#source.record, this, options),
    );
  }

  toString(): string {
    const { count } = this.#partition;
    const labels = nodeNames(this.#source.record.nodes);
    const groups = this.#grouped(labels).slice(0, MAX_PRINTED_GROUPS);
    const lines = groups.map((names, at) => `${at + 1}: ${listed(names, String)}`);
    if (count > groups.length) lines.push(`… and ${counted(count - groups.length, "more group")}`);
    const code =
      this.codeLength === undefined ? "" : `, code length ${formatNumber(this.codeLength, 4)}`;
    const quality = `modularity ${formatNumber(this.modularity, 4)}${code}`;
    return [`${counted(count, "group")} by ${this.method}, ${quality}`, ...lines].join("\n");
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  #grouped<T>(values: readonly T[]): T[][] {
    const lists = this.sizes.map((): T[] => []);
    this.#partition.groups.forEach((group, node) => lists[group].push(values[node]));
    return lists;
  }
}
