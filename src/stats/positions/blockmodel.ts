import { identity, partitionOf } from "../../numeric/partition.js";
import { dot } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import { range } from "../../support/lists.js";
import type { Random } from "../../support/random.js";
import { BlockErrors, type BlockRules, type BlockType } from "./block-errors.js";

/** Trying every exchange takes cubic time, and matters most where single moves are coarse. */
const MAX_NODES_FOR_EXCHANGES = 80;

export interface BlockSearch extends BlockRules {
  readonly size: number;
  readonly count: number;
  readonly reps: number;
}

export interface BlockFit {
  readonly groups: Int32Array;
  readonly error: number;
  readonly image: BlockType[][];
  /** Block by block, row after row. */
  readonly errors: Float64Array;
}

/** The best of some local searches, each by moves and exchanges from a random partition. */
export function searchBlocks(
  values: Float64Array,
  search: BlockSearch,
  random: Random,
  report: Report,
): BlockFit {
  const { size, count, reps } = search;
  const cells = search.approach === "binary" ? values.map((value) => Number(value !== 0)) : values;
  const tolerance = 1e-10 * dot(cells, cells);
  let best: BlockErrors | undefined;
  for (let rep = 0; rep < reps; rep++) {
    const state = new BlockErrors(
      cells,
      randomGroups(size, count, rep % 2 === 1, random),
      count,
      search,
    );
    while (tryMoves(state, tolerance, random) || tryExchanges(state, tolerance));
    if (best === undefined || state.total() < best.total() - tolerance) best = state;
    report(rep + 1, reps);
  }
  const fit = new BlockErrors(cells, partitionOf(best!.groups, count).groups, count, search);
  const cheapest = (row: number, column: number): BlockType =>
    search.blocks.reduce((a, b) =>
      fit.errorOf(b, row, column) < fit.errorOf(a, row, column) - tolerance ? b : a,
    );
  const image = range(count).map((row) => range(count).map((column) => cheapest(row, column)));
  const errors = image.flatMap((types, row) =>
    types.map((type, column) => fit.errorOf(type, row, column)),
  );
  return { groups: fit.groups, error: fit.total(), image, errors: Float64Array.from(errors) };
}

/**
 * In equal groups every block of a sparse graph is null and no move helps, so some starts are
 * lopsided.
 */
function randomGroups(
  size: number,
  count: number,
  isUnbalanced: boolean,
  random: Random,
): Int32Array {
  const spreadShare = isUnbalanced ? random.float() ** 3 : 1;
  const draw = (): number => (random.float() < spreadShare ? random.integer(count) : 0);
  return random.shuffle(new Int32Array(size).map((_, node) => (node < count ? node : draw())));
}

function tryMoves(state: BlockErrors, tolerance: number, random: Random): boolean {
  const start = state.total();
  let minError = start;
  for (const node of random.shuffle(identity(state.groups.length))) {
    const ownGroup = state.groups[node];
    if (state.sizes[ownGroup] === 1) continue;
    let best = ownGroup;
    for (let group = 0; group < state.sizes.length; group++) {
      if (group === ownGroup) continue;
      state.move(node, group);
      const error = state.total();
      if (error >= minError - tolerance) continue;
      minError = error;
      best = group;
    }
    if (best !== state.groups[node]) state.move(node, best);
  }
  return minError < start;
}

function tryExchanges(state: BlockErrors, tolerance: number): boolean {
  const { groups } = state;
  if (groups.length > MAX_NODES_FOR_EXCHANGES) return false;
  const exchange = (first: number, second: number): void => {
    const group = groups[first];
    state.move(first, groups[second]);
    state.move(second, group);
  };
  const start = state.total();
  for (let first = 0; first < groups.length; first++) {
    for (let second = 0; second < first; second++) {
      if (groups[first] === groups[second]) continue;
      exchange(first, second);
      if (state.total() < start - tolerance) return true;
      exchange(first, second);
    }
  }
  return false;
}
