// Random graphs that grow a node at a time.
import { GraphError } from "../../support/errors.js";
import { checkGraphSize } from "../../support/limits.js";
import type { Random } from "../../support/random.js";
import { EdgeList } from "./edge-list.js";
import { SumTree } from "./sum-tree.js";

export interface Attachment {
  readonly m: number;
  readonly outDist: readonly number[] | undefined;
  readonly power: number;
  readonly zeroAppeal: number;
  readonly useTotalDegree: boolean;
  readonly algo: "psumtree" | "psumtree-multiple" | "bag";
}

/** The older nodes, from which a new node draws its targets. */
interface Urn {
  draw(count: number, older: number): number[];
  /** Tells that a node has come, or that its degree has grown by one. */
  update(node: number, degree: number): void;
}

/**
 * Preferential attachment (Barabási and Albert 1999): a new node picks an older one with a chance
 * in proportion to degree^power + zeroAppeal.
 */
export function preferentialAttachment(
  nodeCount: number,
  model: Attachment,
  random: Random,
): EdgeList {
  const perStep = model.outDist ? model.outDist.length - 1 : model.m;
  checkGraphSize(
    nodeCount,
    nodeCount * (model.algo === "psumtree" ? Math.min(perStep, nodeCount / 2) : perStep),
  );
  const urn = model.algo === "bag" ? bagUrn(model, random) : treeUrn(nodeCount, model, random);
  const counts = model.outDist && SumTree.of(model.outDist);
  const degrees = new Int32Array(nodeCount);
  const edges = new EdgeList();
  for (let node = 0; node < nodeCount; node++) {
    const targets = node === 0 ? [] : urn.draw(counts?.draw(random) ?? model.m, node);
    urn.update(node, 0);
    for (const target of targets) {
      edges.add(node, target);
      urn.update(target, ++degrees[target]);
      if (model.useTotalDegree) urn.update(node, ++degrees[node]);
    }
  }
  return edges;
}

/** Each node lies in a bag once, and once more for each edge. */
function bagUrn({ power, zeroAppeal }: Attachment, random: Random): Urn {
  if (power !== 1 || zeroAppeal !== 1) {
    const fault = `the "bag" algo needs power and zeroAppeal 1, not ${power} and ${zeroAppeal}`;
    throw new GraphError("invalidArgument", `${fault}. Use "psumtree-multiple".`);
  }
  const bag: number[] = [];
  return {
    draw: (count) => Array.from({ length: count }, () => bag[random.integer(bag.length)]),
    update: (node) => void bag.push(node),
  };
}

function treeUrn(nodeCount: number, model: Attachment, random: Random): Urn {
  const tree = new SumTree(nodeCount);
  const repeats = model.algo === "psumtree-multiple";
  return {
    draw(count, older) {
      const targets: number[] = [];
      while (targets.length < (repeats ? count : Math.min(count, older))) {
        targets.push(tree.draw(random));
        // Its weight comes back when the new edge is counted.
        if (!repeats) tree.set(targets.at(-1)!, 0);
      }
      return targets;
    },
    update(node, degree) {
      const appeal =
        (degree === 0 && model.power !== 0 ? 0 : degree ** model.power) + model.zeroAppeal;
      // Nodes without appeal are drawn only where there is no other choice, and then alike.
      tree.set(node, Math.min(Math.max(appeal, 1e-290), 1e290));
    },
  };
}
