import { hierarchyOf } from "../../src/algorithms/communities/hierarchy.js";
import { agglomerate, type Linkage, LINKAGES } from "../../src/algorithms/communities/linkage.js";
import { onProgress, type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { within } from "../../src/support/errors.js";
import { range } from "../../src/support/lists.js";
import { oneOf, optional, readOptions } from "../../src/support/options.js";
import { readDistances } from "../../src/table/distances.js";
import { cellsOf, type MatrixInput } from "../../src/table/matrix.js";
import { Dendrogram } from "../results/dendrogram.js";

export interface HclustOptions extends ProgressOptions {
  /** The distance between two clusters: `"complete"` by default. `"ward"` is R's `ward.D2`. */
  method?: Linkage;
}

/**
 * Clusters items by merging the nearest two clusters until one is left. The distances must be
 * square, symmetric, finite and not negative.
 * @example hclust(friends.getDistances(), { method: "average" }).cutAt(2)
 */
export function hclust(distances: MatrixInput, options?: HclustOptions): Dendrogram {
  return within("hclust", () => {
    const table = readDistances(distances, "distances");
    const given = readOptions(options, {
      method: optional(oneOf(LINKAGES), "complete"),
      onProgress,
    });
    const { merges, heights } = withProgress("clustering", given.onProgress, (report) =>
      agglomerate(cellsOf(table), table.rowCount, given.method, report),
    );
    const labels = table.rowNames ?? table.columnNames ?? range(table.rowCount, 1).map(String);
    const hierarchy = hierarchyOf(merges, table.rowCount);
    return new Dendrogram({ hierarchy, heights, labels, unit: `Height (${given.method} linkage)` });
  });
}
