// Methods that place the rows of a matrix as points.
import type { MapPoint } from "../../render/charts/scatterplot.js";
import type { Picture } from "../../render/picture.js";
import { sum } from "../../src/numeric/vectors.js";
import { onProgress, type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { correspondence } from "../../src/stats/positions/correspondence.js";
import { scale } from "../../src/stats/positions/mds.js";
import { within } from "../../src/support/errors.js";
import { checkLimit } from "../../src/support/limits.js";
import { range } from "../../src/support/lists.js";
import { listed } from "../../src/support/messages.js";
import {
  invalid,
  oneOf,
  optional,
  readOptions,
  text,
  wholeNumber,
} from "../../src/support/options.js";
import { readDistances } from "../../src/table/distances.js";
import { cellsOf, Matrix, type MatrixInput, readFiniteMatrix } from "../../src/table/matrix.js";
import { formatNumber, INSPECT } from "../../src/table/print.js";
import { loadPlots } from "../graph/late-parts.js";
import type { TitleOptions } from "../graph/measure-options.js";

const MOST_SCALED_ITEMS = 2000;
/** The longer side of a table times the square of its shorter: about a minute's work. */
const MOST_DECOMPOSITION_STEPS = 2e9;

export interface DimensionOptions {
  /** The number of axes: 2 by default, or as many as there can be if that is fewer. */
  dimensions?: number;
}

function axisCount(given: number | undefined, most: number, name: string): number {
  if (most < 1) throw invalid(`the number of rows and columns of ${name}`, "2 or more", most + 1);
  if (given !== undefined && given > most) throw invalid("dimensions", `at most ${most}`, given);
  return given ?? Math.min(2, most);
}

function coordinates(
  cells: Float64Array,
  dimensions: number,
  rowNames: readonly string[] | undefined,
): Matrix {
  const columnNames = range(dimensions, 1).map((axis) => `Dimension ${axis}`);
  return new Matrix(cells, cells.length / dimensions, dimensions, { rowNames, columnNames });
}

function plotMap(
  sets: readonly Matrix[],
  axisLabels: readonly string[],
  options: unknown,
): Promise<Picture> {
  return within("plot", async () => {
    const { title } = readOptions(options, { title: optional(text) });
    const points = sets.flatMap((set, group) =>
      set.toArray().map(([x, y = 0], row): MapPoint => ({
        x,
        y,
        group,
        label: set.rowNames?.[row] ?? String(row + 1),
      })),
    );
    const { plotPoints } = await loadPlots();
    return plotPoints(points, { axisLabels, title });
  });
}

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
  plot(options?: TitleOptions): Promise<Picture> {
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

export interface MdsOptions extends DimensionOptions, ProgressOptions {
  /**
   * `"classical"` (the default) is Torgerson's, in the input's units. The others go on from there
   * by SMACOF, to fit a multiple (`"ratio"`), a linear function (`"interval"`) or just the order
   * (`"ordinal"`) of the input.
   */
  method?: "classical" | "ratio" | "interval" | "ordinal";
}

/**
 * Multidimensional scaling: places items so that their distances follow a square, symmetric and
 * finite matrix. At most 2,000 items.
 * @example mds(friends.getDistances(), { method: "ordinal" }).stress
 */
export function mds(distances: MatrixInput, options?: MdsOptions): Scaling {
  return within("mds", () => {
    const source = readDistances(distances, "distances");
    const read = readOptions(options, {
      method: optional(oneOf(["classical", "ratio", "interval", "ordinal"]), "classical"),
      dimensions: optional(wholeNumber(1)),
      onProgress,
    });
    const size = source.rowCount;
    checkLimit(size, MOST_SCALED_ITEMS, "item", 'For a large graph, use getLayout("mds").');
    const dimensions = axisCount(read.dimensions, size - 1, "distances");
    const { axes, stress } = withProgress("scaling", read.onProgress, (report) =>
      scale(cellsOf(source), size, dimensions, read.method, report),
    );
    const cells = Float64Array.from(range(size).flatMap((item) => axes.map((axis) => axis[item])));
    return new Scaling(
      coordinates(cells, dimensions, source.rowNames ?? source.columnNames),
      stress,
    );
  });
}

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
   * Draws the rows in blue and the columns in red, on the first two axes.
   * @example await correspondenceAnalysis([[9, 1, 2], [2, 8, 3], [1, 2, 7]]).plot()
   */
  plot(options?: TitleOptions): Promise<Picture> {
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

/**
 * Places the rows and columns of a table of counts, such as a two-mode matrix, on shared axes.
 * @example correspondenceAnalysis([[9, 1, 2], [2, 8, 3], [1, 2, 7]]).eigenvalues
 */
export function correspondenceAnalysis(
  m: MatrixInput,
  options?: DimensionOptions,
): CorrespondenceMap {
  return within("correspondenceAnalysis", () => {
    const source = readFiniteMatrix(m, "m");
    const read = readOptions(options, { dimensions: optional(wholeNumber(1)) });
    const negative = cellsOf(source).find((count) => count < 0);
    if (negative !== undefined) throw invalid("each cell of m", "0 or more", negative);
    const shorter = Math.min(source.rowCount, source.columnCount);
    checkLimit(
      cellsOf(source).length * shorter,
      MOST_DECOMPOSITION_STEPS,
      "step",
      "Merge or drop rare rows and columns.",
    );
    const dimensions = axisCount(read.dimensions, shorter - 1, "m");
    const { eigenvalues, rows, columns } = correspondence(source.toArray(), dimensions);
    return new CorrespondenceMap(
      eigenvalues,
      coordinates(rows, dimensions, source.rowNames),
      coordinates(columns, dimensions, source.columnNames),
    );
  });
}
