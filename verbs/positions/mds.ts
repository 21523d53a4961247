// Methods that place the rows of a matrix as points.
import { dot } from "../../src/numeric/vectors.js";
import { onProgress, type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { type Configuration, scale } from "../../src/stats/positions/mds.js";
import { within } from "../../src/support/errors.js";
import { checkLimit } from "../../src/support/limits.js";
import { range } from "../../src/support/lists.js";
import { oneOf, optional, readOptions, wholeNumber } from "../../src/support/options.js";
import { readDistances } from "../../src/table/distances.js";
import { cellsOf, type MatrixInput } from "../../src/table/matrix.js";
import { Scaling } from "../results/scaling.js";
import { varianceFrame } from "../results/variance.js";
import { axisCount, coordinates, type DimensionOptions } from "./dimensions.js";

const MAX_SCALED_ITEMS = 2000;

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
    checkLimit(size, MAX_SCALED_ITEMS, "item", 'For a large graph, use getLayout("mds").');
    const dimensions = axisCount(read.dimensions, size - 1, "distances");
    const fit = (count: number): Configuration =>
      withProgress("scaling", read.onProgress, (report) =>
        scale(cellsOf(source), size, count, read.method, report),
      );
    const { axes, stress } = fit(dimensions);
    const totalVariance = dot(cellsOf(source), cellsOf(source)) / (2 * size);
    const cells = Float64Array.from(range(size).flatMap((item) => axes.map((axis) => axis[item])));
    return new Scaling(
      coordinates(cells, dimensions, source.rowNames ?? source.columnNames),
      stress,
      varianceFrame(
        axes.map((axis) => dot(axis, axis)),
        totalVariance,
      ),
      (count) => (count === dimensions ? stress : fit(count).stress),
    );
  });
}
