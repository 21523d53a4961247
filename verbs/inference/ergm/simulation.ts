import { statisticNames } from "../../../src/ergm/model.js";
import type { TieList } from "../../../src/ergm/sample-space.js";
import type { Scope } from "../../../src/ergm/sampling/proposals.js";
import type { Simulated } from "../../../src/ergm/simulate.js";
import { columnsOf, mean, type Rows, variance } from "../../../src/numeric/moments.js";
import { Pacer } from "../../../src/platform/pacer.js";
import { type Report, withProgress } from "../../../src/platform/progress.js";
import type { GraphRecord } from "../../../src/record/record.js";
import { range } from "../../../src/support/lists.js";
import { counted } from "../../../src/support/messages.js";
import { DataFrame } from "../../../src/table/data-frame.js";
import { INSPECT } from "../../../src/table/print.js";
import type { Graph } from "../../graph/graph.js";
import { loadErgm } from "../../graph/late-parts.js";
import { numberColumn, wholeTable } from "../../results/formatting.js";
import { redrawn } from "../relations.js";
import type { Subject } from "./model-on-graph.js";
import type { RunSettings } from "./options.js";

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
  constructor({ record, model }: Subject, { rows, graphs }: Simulated) {
    this.stats = frameOfRows(statisticNames(model.terms), rows);
    this.means = Object.freeze(columnsOf(rows).map(mean));
    this.#deviations = columnsOf(rows).map((column) => Math.sqrt(variance(column)));
    this.#makeGraphs = () => graphs.map((edges) => drawnGraph(record, edges));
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

export function frameOfRows(
  names: readonly string[],
  rows: Rows,
): DataFrame<Record<string, number>> {
  const columns = new Map(columnsOf(rows).map((column, at) => [names[at], column]));
  return new DataFrame({ length: rows.length, columns });
}

/** A graph with these edges in the order of their ends, which a chain leaves shuffled. */
export function drawnGraph<Drawn>(record: GraphRecord, { from, to }: TieList): Drawn {
  const order = range(from.length).sort((a, b) => from[a] - from[b] || to[a] - to[b]);
  return redrawn(record, { from: order.map((at) => from[at]), to: order.map((at) => to[at]) });
}

/** Draws from a model, whose code is loaded on first use. */
export async function draw(
  { model, edges }: Subject,
  coefficients: readonly number[],
  { count, scope, report }: { count: number; scope: Scope; report: Report },
  { control, threads, seed, signal }: RunSettings,
): Promise<Simulated> {
  const pacer = new Pacer(signal);
  const { simulate } = await loadErgm();
  return simulate({
    model,
    edges,
    coefficients,
    count,
    scope,
    control,
    threads,
    seed,
    pacer,
    report,
  });
}

export function runSimulation<Drawn>(
  subject: Subject,
  coefficients: readonly number[],
  count: number,
  settings: RunSettings,
): Promise<ErgmSimulation<Drawn>> {
  return withProgress("Drawing from an ERGM", settings.onProgress, async (report) => {
    const drawn = await draw(subject, coefficients, { count, scope: "all", report }, settings);
    return new ErgmSimulation<Drawn>(subject, drawn);
  });
}
