import type { MapPoint } from "../../render/charts/scatterplot.js";
import type { Picture } from "../../render/picture.js";
import { within } from "../../src/support/errors.js";
import { optional, readOptions, text } from "../../src/support/options.js";
import { Matrix } from "../../src/table/matrix.js";
import { loadPlots } from "../graph/late-parts.js";

export function plotMap(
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
