import { counted } from "../../src/support/messages.js";
import { DataFrame } from "../../src/table/data-frame.js";
import { INSPECT } from "../../src/table/print.js";
import type { Graph } from "../graph/graph.js";
import { numberColumn, wholeTable } from "./formatting.js";
import { frameOfColumns } from "./frames.js";

/** @internal */
export interface SimulatedStatistic {
  readonly name: string;
  readonly values: Float64Array;
  readonly mean: number;
  readonly sd: number;
}

/** Graphs drawn from an ERGM. */
export class ErgmSimulation<Drawn = Graph> {
  /** One row for each graph, and one column for each statistic. */
  readonly stats: DataFrame<Record<string, number>>;
  /** The mean of each statistic. */
  readonly means: readonly number[];
  readonly #deviations: readonly number[];
  readonly #makeGraphs: () => Drawn[];
  #graphs: readonly Drawn[] | undefined;

  /** @internal */
  constructor(statistics: readonly SimulatedStatistic[], makeGraphs: () => Drawn[]) {
    this.stats = frameOfColumns(statistics.map(({ name, values }) => [name, values]));
    this.means = Object.freeze(statistics.map(({ mean }) => mean));
    this.#deviations = statistics.map(({ sd }) => sd);
    this.#makeGraphs = makeGraphs;
    Object.freeze(this);
  }

  /** The graphs, with the nodes and node attributes of the one from which they were drawn. */
  get graphs(): readonly Drawn[] {
    return (this.#graphs ??= Object.freeze(this.#makeGraphs()));
  }

  toString(): string {
    const table = wholeTable([
      ["term", this.stats.columnNames],
      numberColumn("mean", this.means),
      numberColumn("sd", this.#deviations),
    ]);
    return `${counted(this.stats.length, "graph")} drawn from an ERGM\n\n${table}`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}
