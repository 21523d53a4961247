import type { MapPoint } from "../../render/charts/point-map.js";
import type { PicturePromise } from "../../render/picture-promise.js";
import { Matrix } from "../../src/table/matrix.js";
import { promiseChart } from "../draw/promise-chart.js";

export function plotMap(
  sets: readonly Matrix[],
  axisLabels: readonly string[],
  options: unknown,
): PicturePromise {
  return promiseChart("plot", options, {}, ({ plotPoints }, settings) => {
    const points = sets.flatMap((set, group) =>
      set.toArray().map(([x, y = 0], row): MapPoint => ({
        x,
        y,
        group,
        label: set.rowNames?.[row] ?? String(row + 1),
      })),
    );
    return plotPoints(points, axisLabels, settings);
  });
}
