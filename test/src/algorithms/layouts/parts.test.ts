// The steps of the layouts that have exact answers. A whole layout hides their faults, as the steps
// after them make up for much.
import fc from "fast-check";
import { expect, test } from "vitest";
import { clusterNeighbors } from "../../../../src/algorithms/layouts/forces/coarsening.js";
import { FORCE_ATLAS_2 } from "../../../../src/algorithms/layouts/forces/models.js";
import { multilevelLayout } from "../../../../src/algorithms/layouts/forces/multilevel.js";
import { groupedLayout } from "../../../../src/algorithms/layouts/grouped.js";
import { boundsOf, type Positions } from "../../../../src/algorithms/layouts/positions.js";
import { alignedTo } from "../../../../src/algorithms/layouts/procrustes.js";
import { rotated, withSmallestBox } from "../../../../src/algorithms/layouts/rotation.js";
import type { Steps } from "../../../../src/algorithms/layouts/steps.js";
import { initialLayout, stressLayout } from "../../../../src/algorithms/layouts/stress.js";
import { partitionOf } from "../../../../src/numeric/partition.js";
import { Random } from "../../../../src/support/random.js";
import { expectClose, vector } from "../../numeric/support.js";

const networkOf = (nodeCount: number, pairs: number[][]) => ({
  directed: false,
  nodeCount,
  from: Int32Array.from(pairs, ([from]) => from),
  to: Int32Array.from(pairs, ([, to]) => to),
});

/** Each node after the first is joined to one before it. */
const treeOf = (nodeCount: number, parentOf = (node: number) => node - 1) =>
  networkOf(
    nodeCount,
    Array.from({ length: nodeCount - 1 }, (_, at) => [parentOf(at + 1), at + 1]),
  );

function run<Result>(steps: Steps<Result>) {
  const shares: number[] = [];
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return { result: step.value, shares };
    shares.push(step.value);
  }
}

const inOrder = { shuffle: (list: unknown) => list } as Random;
const coordinatesOf = ({ x, y }: Positions) => [...x, ...y];

test("a lone node joins the neighbouring cluster that pulls most for its mass", () => {
  // prettier-ignore
  const path = networkOf(6, [[0, 1], [1, 2], [2, 3], [3, 4], [4, 5]]);
  const clustersOf = (...weights: number[]) => {
    const level = { ...path, weights: vector(...weights), masses: vector(1, 1, 1, 1, 1, 1) };
    return clusterNeighbors(level, inOrder).groups.join("");
  };
  // Node 2 chooses between the pair before it, of mass 2, and node 3.
  expect(clustersOf(1, 1.9, 1, 1, 1)).toBe("001122");
  expect(clustersOf(1, 2, 1, 1, 1)).toBe("000111");
  expect(clustersOf(1, 2.1, 1, 0.1, 1)).toBe("000011");
  expect(clustersOf(1, 1, 1, 9, 1)).toBe("001111");
});

test("points are turned, or mirrored, onto a copy of themselves", () => {
  const target = { x: vector(3, -1, -2, 0), y: vector(0, 2, -1, -1) };
  const property = fc.property(fc.nat(359), fc.boolean(), (degrees, isMirrored) => {
    const copy = isMirrored ? { x: target.y, y: target.x } : target;
    const aligned = alignedTo(rotated(copy, (degrees * Math.PI) / 180), target);
    expectClose(coordinatesOf(aligned), coordinatesOf(target));
  });
  fc.assert(property, { numRuns: 20 });
});

test("a rectangle at any even angle is laid on its longer side", () => {
  const rectangle = { x: vector(0, 5, 5, 0), y: vector(0, 0, 2, 2) };
  for (let degrees = 0; degrees < 180; degrees += 2) {
    const box = boundsOf(withSmallestBox(rotated(rectangle, (degrees * Math.PI) / 180)));
    expectClose([box.width, box.height], [5, 2]);
  }
});

/** Lays out groups of a path, by a layout that puts the nodes in a tight row. */
function grouped(groups: number[]) {
  const row = { x: vector(...groups.keys()).map((at) => at / 100), y: vector(...groups).fill(0) };
  function* layOut() {
    yield 0.5;
    return row;
  }
  const partition = partitionOf(Int32Array.from(groups));
  return { ...run(groupedLayout(treeOf(groups.length), partition, 1, layOut)), row };
}

test("two groups keep their shapes, and are moved until their discs part", () => {
  const { result, shares } = grouped([0, 0, 1, 1]);
  const { x } = result;
  // Each disc has a margin of 0.45.
  expectClose([x[1] - x[0], x[2] - x[1], x[3] - x[2]], [0.01, 0.9, 0.01]);
  expect(shares).toEqual([0.25, 0.75]);
});

test("one group, or a great many, leave the layout as it is", () => {
  for (const groups of [[0, 0, 0], [...Array(1000).keys()]]) {
    const { result, row } = grouped(groups);
    expect(result).toBe(row);
  }
});

test("every node is a pivot up to 600 nodes, and a hundred are beyond", () => {
  const pivotCount = (size: number) =>
    run(initialLayout(treeOf(size), new Random(1))).result.pivots.nodes.length;
  expect([pivotCount(120), pivotCount(601)]).toEqual([120, 100]);
});

/** Algorithm 1 of Zheng, Pawar and Goodman, on a star, with the pairs in the pivots' order. */
function descend({ x, y }: Positions, pivots: number[], stepSizes: number[]) {
  for (const stepSize of stepSizes) {
    for (const [j, i] of pivots.flatMap((pivot) => [...x.keys()].map((node) => [pivot, node]))) {
      if (i === j) continue;
      const distance = i === 0 || j === 0 ? 1 : 2;
      const length = Math.hypot(x[i] - x[j], y[i] - y[j]);
      const share = (Math.min(1, stepSize / distance ** 2) * (1 - distance / length)) / 2;
      for (const axis of [x, y]) {
        const shift = share * (axis[i] - axis[j]);
        axis[i] -= shift;
        axis[j] += shift;
      }
    }
  }
  return { x, y };
}

test("stress descends as in the paper, with a step size that falls exponentially", () => {
  const star = treeOf(5, () => 0);
  const unshuffled = () => Object.assign(new Random(1), inOrder);
  const { pivots, positions } = run(initialLayout(star, unshuffled())).result;
  const { result, shares } = run(stressLayout(star, { random: unshuffled(), iterations: 3 }));
  const expected = descend(positions, pivots.nodes, [1, Math.sqrt(0.05), 0.05]);
  expectClose(coordinatesOf(result), coordinatesOf(expected));
  expect([...new Set(shares)]).toEqual([0, 1 / 3, 2 / 3]);
});

test("a level takes the iterations that are asked for, or 300 if it is small", () => {
  const sharesOf = (iterations?: number) => {
    const steps = multilevelLayout(treeOf(5), { random: new Random(1), iterations }, FORCE_ATLAS_2);
    return run(steps).shares.filter((share) => share > 0 && share < 1);
  };
  expect(sharesOf(4)).toEqual([0.25, 0.5, 0.75]);
  expect(sharesOf()).toHaveLength(299);
});
