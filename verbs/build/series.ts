import { DRAW_OPTIONS } from "../../render/dot/draw.js";
import { type PicturePromise, promisePicture } from "../../render/picture-promise.js";
import { contentsOf, showContents } from "../../src/support/contents.js";
import { GraphError, within } from "../../src/support/errors.js";
import { range } from "../../src/support/lists.js";
import { counted } from "../../src/support/messages.js";
import {
  anything,
  invalid,
  listOf,
  oneOf,
  optional,
  readOptions,
  text,
  wholeNumber,
} from "../../src/support/options.js";
import { moment, timeZone } from "../../src/support/time.js";
import { type DataFrame, frameOf } from "../../src/table/data-frame.js";
import { zonedTimes } from "../../src/table/origins.js";
import { INSPECT } from "../../src/table/print.js";
import { textOf } from "../../src/table/values.js";
import type { TimeZoneOptions } from "../attributes/graph-attributes.js";
import type { RenderOptions } from "../draw/drawing.js";
import type { FigureOptions } from "../draw/figures.js";
import { readGraph, recordOf } from "../graph/commit.js";
import type { Row } from "../../src/table/values.js";
import type { Graph, SelectionState } from "../graph/graph.js";
import { loadPlots } from "../graph/late-parts.js";
import type { EdgesOf, NodesOf, Reshaped } from "../graph/types.js";

/** Whether the graphs of a series just follow one another, or each has a time. */
export type SeriesType = "sequential" | "temporal";

export interface CreateGraphSeriesOptions<G extends Graph = Graph> {
  /** The first graph. */
  graph?: G;
  /** A name for the series. */
  seriesName?: string;
  /** `"sequential"` by default. */
  seriesType?: SeriesType;
}

export interface FilterGraphSeriesOptions extends TimeZoneOptions {
  /** Whether the values are places from 1 (`"number"`, the default) or times. */
  by?: "number" | "time";
}

/** A row of `getGraphSeriesInfo()`. */
export interface GraphSeriesRow {
  graph: number;
  name: string | undefined;
  date_time: Date | undefined;
  tz: string | undefined;
  nodes: number;
  edges: number;
  directed: boolean;
}

const SERIES_CONTENTS = contentsOf((series: GraphSeries) => [...series]);

/**
 * An immutable list of graphs, such as the states of a network over time. Places count from 1. Its
 * graphs are taken to have the attributes of the first, and may have others.
 */
export class GraphSeries<G extends Graph = Graph> implements Iterable<G> {
  readonly seriesName: string | undefined;
  readonly seriesType: SeriesType;
  readonly #graphs: readonly G[];

  /** @internal */
  constructor(graphs: readonly G[], name: string | undefined, type: SeriesType) {
    this.#graphs = graphs;
    this.seriesName = name;
    this.seriesType = type;
    showContents(this, SERIES_CONTENTS);
    Object.freeze(this);
  }

  /**
   * Appends a graph. In a temporal series it must have a time.
   * @example createGraphSeries().addGraphToGraphSeries(graph)
   */
  addGraphToGraphSeries(graph: Graph): GraphSeries<G> {
    return within("addGraphToGraphSeries", () =>
      this.#of([...this.#graphs, readMember<G>(graph, this.seriesType)]),
    );
  }

  /**
   * The number of graphs in the series.
   * @example createGraphSeries({ graph }).countGraphsInGraphSeries()
   */
  countGraphsInGraphSeries(): number {
    return this.#graphs.length;
  }

  /**
   * The graph at a place in the series, counted from 1.
   * @example createGraphSeries({ graph }).getGraphFromGraphSeries(1)
   */
  getGraphFromGraphSeries(graphNo: number): G {
    return within("getGraphFromGraphSeries", () => this.#graphs[this.#place(graphNo, "graphNo")]);
  }

  /**
   * Draws the graph at a place, with the options of `renderGraph`.
   * @example await createGraphSeries({ graph }).renderGraphFromGraphSeries(1, { width: 400 })
   */
  renderGraphFromGraphSeries(graphNo: number, options?: RenderOptions): PicturePromise {
    return promisePicture("renderGraphFromGraphSeries", async () => {
      const record = recordOf(this.#graphs[this.#place(graphNo, "graphNo")]);
      return (await loadPlots()).drawRecord(record, readOptions(options, DRAW_OPTIONS));
    });
  }

  /**
   * Draws a panel for each graph, with shared positions and scales. Nodes are matched by label, or
   * by ID where labels repeat. A panel's heading is its graph's name, time or place.
   * @example await createGraphSeries({ graph }).addGraphToGraphSeries(friends).plot({ color: "team" })
   */
  plot(options?: FigureOptions): PicturePromise {
    return promisePicture("plot", async () => {
      if (this.#graphs.length === 0) throw emptySeries();
      const titles = this.#graphs.map(
        (graph, at) => graph.getGraphName() ?? textOf(graph.getGraphTime() ?? at + 1),
      );
      return (await loadPlots()).plotSeries(this.#graphs.map(recordOf), titles, options);
    });
  }

  /**
   * Removes the `"last"` graph (the default), the `"first"`, or the one at a place.
   * @example createGraphSeries({ graph }).removeGraphFromGraphSeries({ index: "first" })
   */
  removeGraphFromGraphSeries(options?: { index?: "first" | "last" | number }): GraphSeries<G> {
    return within("removeGraphFromGraphSeries", () => {
      const { index } = readOptions(options, {
        index: (given, name) =>
          this.#place(
            given === "first" ? 1 : (given ?? "last") === "last" ? this.#graphs.length : given,
            name,
          ),
      });
      return this.#of(this.#graphs.toSpliced(index, 1));
    });
  }

  /**
   * Keeps the graphs at some places; or, by time, those at one time or from one to another.
   * @example createGraphSeries({ graph }).addGraphToGraphSeries(friends).filterGraphSeries([2])
   */
  filterGraphSeries(
    values: number | Date | string | readonly (number | Date | string)[],
    options?: FilterGraphSeriesOptions,
  ): GraphSeries<G> {
    return within("filterGraphSeries", () => {
      const { by, tz } = readOptions(options, {
        by: optional(oneOf(["number", "time"]), "number"),
        tz: timeZone,
      });
      if (by === "number") {
        const places = listOf((value, name) => this.#place(value, name))(values, "values");
        return this.#of(this.#graphs.filter((_, place) => places.includes(place)));
      }
      const times = listOf(moment(tz))(values, "values").sort((a, b) => a - b);
      if (times.length !== 1 && times.length !== 2) {
        throw invalid("values", "one time or two", values);
      }
      const isWithin = (time: number): boolean => time >= times[0] && time <= times.at(-1)!;
      return this.#of(this.#graphs.filter((graph) => isWithin(Number(graph.getGraphTime()))));
    });
  }

  /**
   * A row for each graph: its place, name, time, size and direction.
   * @example createGraphSeries({ graph }).getGraphSeriesInfo()
   */
  getGraphSeriesInfo(): DataFrame<GraphSeriesRow> {
    const graphs = this.#graphs;
    const zones = graphs.map((graph) => recordOf(graph).info.timeZone);
    return frameOf({
      graph: range(graphs.length, 1),
      name: graphs.map((graph) => graph.getGraphName()),
      date_time: zonedTimes(
        graphs.map((graph) => graph.getGraphTime()),
        zones,
      ),
      tz: zones,
      nodes: graphs.map((graph) => graph.countNodes()),
      edges: graphs.map((graph) => graph.countEdges()),
      directed: graphs.map((graph) => graph.isGraphDirected()),
    });
  }

  [Symbol.iterator](): Iterator<G> {
    return this.#graphs.values();
  }

  /** A heading, and the table of graphs. */
  toString(): string {
    const name = this.seriesName === undefined ? "" : ` ${JSON.stringify(this.seriesName)}`;
    const count = counted(this.#graphs.length, "graph");
    const heading = `Graph series${name} // ${this.seriesType} / ${count}`;
    return `${heading}\n${this.getGraphSeriesInfo().toString()}`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  #of(graphs: readonly G[]): GraphSeries<G> {
    return new GraphSeries(graphs, this.seriesName, this.seriesType);
  }

  #place(value: unknown, name: string): number {
    const count = this.#graphs.length;
    if (count === 0) throw emptySeries();
    const place = wholeNumber(1)(value, name);
    if (place > count) throw invalid(name, `a place from 1 to ${count}`, value);
    return place - 1;
  }
}

function emptySeries(): GraphError {
  return new GraphError("invalidArgument", "the series is empty. Add a graph first.");
}

function readMember<G>(graph: unknown, type: SeriesType): G {
  if (readGraph(graph, "graph").info.time !== undefined || type === "sequential") {
    return graph as G;
  }
  throw new GraphError(
    "unsuitableGraph",
    "the graph has no time, and the series is temporal. Call setGraphTime first.",
  );
}

/**
 * Makes a series of graphs, empty or with a first one.
 * @example createGraphSeries({ graph: graph.setGraphTime("2026-03-25"), seriesType: "temporal" })
 */
export function createGraphSeries<G extends Graph = Graph>(
  options?: CreateGraphSeriesOptions<G>,
): GraphSeries<Reshaped<G, NodesOf<G> & Row, EdgesOf<G> & Row, SelectionState>> {
  return within("createGraphSeries", () => {
    const { graph, seriesName, seriesType } = readOptions(options, {
      graph: anything,
      seriesName: optional(text),
      seriesType: optional(oneOf<SeriesType>(["sequential", "temporal"]), "sequential"),
    });
    return new GraphSeries(
      graph === undefined ? [] : [readMember(graph, seriesType)],
      seriesName,
      seriesType,
    );
  });
}
