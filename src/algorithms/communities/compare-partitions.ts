import { groupByKey, membersOf } from "../../numeric/counting-sort.js";
import { groupSizes, type Partition } from "../../numeric/partition.js";
import { sum } from "../../numeric/vectors.js";

/** The sizes of the groups of two partitions, and the non-empty cells of their cross table. */
interface ContingencyTable {
  readonly total: number;
  readonly margins: readonly [number[], number[]];
  readonly cells: number[];
  /** The sum, over the groups of both, of each group's largest cell. */
  readonly matched: number;
}

function contingencyTable(first: Partition, second: Partition): ContingencyTable {
  const byGroup = groupByKey(first.groups, first.count);
  const cells: number[] = [];
  const rowBest = new Int32Array(first.count);
  const columnBest = new Int32Array(second.count);
  for (let row = 0; row < first.count; row++) {
    const counts = new Map<number, number>();
    for (const node of membersOf(byGroup, row)) {
      counts.set(second.groups[node], (counts.get(second.groups[node]) ?? 0) + 1);
    }
    counts.forEach((count, column) => {
      cells.push(count);
      rowBest[row] = Math.max(rowBest[row], count);
      columnBest[column] = Math.max(columnBest[column], count);
    });
  }
  const margins: ContingencyTable["margins"] = [[...groupSizes(first)], [...groupSizes(second)]];
  return { total: first.groups.length, margins, cells, matched: sum(rowBest) + sum(columnBest) };
}

/** The sum of both entropies, and the joint entropy, in nats. */
function entropies({ total, margins, cells }: ContingencyTable): [number, number] {
  const entropy = (sizes: number[]): number =>
    sum(sizes.toSorted((a, b) => a - b).map((size) => (size / total) * Math.log(total / size)));
  return [entropy(margins[0]) + entropy(margins[1]), entropy(cells)];
}

/** The pairs of nodes: all, those together in each partition, and those together in both. */
function pairCounts({ total, margins, cells }: ContingencyTable): number[] {
  return [[total], ...margins, cells].map((sizes) =>
    sum(sizes.map((size) => (size * (size - 1)) / 2)),
  );
}

const MEASURES = {
  /** Meilă (2003). */
  vi(table: ContingencyTable): number {
    const [separate, joint] = entropies(table);
    return Math.max(0, 2 * joint - separate);
  },
  /** Danon et al. (2005). */
  nmi(table: ContingencyTable): number {
    const [separate, joint] = entropies(table);
    return separate === 0 ? 1 : Math.max(0, (2 * (separate - joint)) / separate);
  },
  /** Van Dongen (2000). */
  splitJoin: ({ total, matched }: ContingencyTable): number => 2 * total - matched,
  /** Rand (1971). */
  rand(table: ContingencyTable): number {
    const [all, first, second, both] = pairCounts(table);
    return (all - first - second + 2 * both) / all;
  },
  /** Hubert and Arabie (1985). */
  adjustedRand(table: ContingencyTable): number {
    const [all, first, second, both] = pairCounts(table);
    const expected = (first * second) / all;
    return (both - expected) / ((first + second) / 2 - expected);
  },
};

/** The ways to compare two partitions. */
export type ComparisonMethod = "vi" | "nmi" | "splitJoin" | "rand" | "adjustedRand";

export const COMPARISON_METHODS = Object.keys(MEASURES) as ComparisonMethod[];

export function comparePartitions(
  first: Partition,
  second: Partition,
  method: ComparisonMethod,
): number {
  return MEASURES[method](contingencyTable(first, second));
}
