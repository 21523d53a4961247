import { groupSizes, type Partition } from "../../numeric/partition.js";
import type { SparseEntries } from "../../numeric/sparse-entries.js";

export type BlockSummary = "mean" | "sum" | "max";

/** One number for each pair of groups, row by row. `ties` has no cell twice, and no diagonal. */
export function summarizeBlocks(
  ties: SparseEntries,
  partition: Partition,
  summary: BlockSummary,
): Float64Array {
  const { count, groups } = partition;
  const blocks = new Float64Array(count * count).fill(summary === "max" ? -Infinity : 0);
  const tieCounts = new Int32Array(blocks.length);
  ties.values.forEach((value, at) => {
    const block = groups[ties.rows[at]] * count + groups[ties.columns[at]];
    blocks[block] = summary === "max" ? Math.max(blocks[block], value) : blocks[block] + value;
    tieCounts[block]++;
  });
  if (summary === "sum") return blocks;
  const sizes = groupSizes(partition);
  return blocks.map((value, block) => {
    const row = Math.floor(block / count);
    const column = block % count;
    const cellCount = sizes[row] * (sizes[column] - Number(row === column));
    if (cellCount === 0) return NaN;
    if (summary === "mean") return value / cellCount;
    return tieCounts[block] < cellCount ? Math.max(value, 0) : value;
  });
}
