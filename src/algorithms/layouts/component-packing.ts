import { groupByKey, membersOf } from "../../numeric/counting-sort.js";
import type { Network } from "../../record/network.js";
import type { Random } from "../../support/random.js";
import { weakComponents } from "../structure/components.js";
import {
  atOrigin,
  boundsOf,
  type ConnectedLayout,
  type Positions,
  type Steps,
  withUnitEdges,
} from "./positions.js";

const GAP = 1;

interface Piece {
  readonly members: Int32Array;
  readonly network: Network;
}

/** Lays out each component by itself, and sets them side by side in rows, the tallest first. */
export function* byComponent(network: Network, layout: ConnectedLayout, random: Random): Steps {
  const placed: [Int32Array, Positions][] = [];
  let done = 0;
  for (const { members, network: piece } of piecesOf(network)) {
    const steps = members.length > 2 ? layout(piece, random) : inLine(members.length);
    let step = steps.next();
    for (; !step.done; step = steps.next()) {
      yield (done + step.value * members.length) / network.nodeCount;
    }
    placed.push([members, withUnitEdges(step.value, piece)]);
    done += members.length;
  }
  return shelved(placed, network.nodeCount);
}

function* inLine(nodeCount: number): Steps {
  yield 1;
  return { ...atOrigin(nodeCount), x: Float64Array.from({ length: nodeCount }, (_, at) => at) };
}

function* piecesOf(network: Network): Generator<Piece> {
  const { count, groups } = weakComponents(network);
  const nodes = groupByKey(groups, count);
  const edges = groupByKey(
    network.from.map((node) => groups[node]),
    count,
  );
  const places = new Int32Array(network.nodeCount);
  for (let group = 0; group < count; group++) {
    const members = membersOf(nodes, group);
    const own = membersOf(edges, group);
    members.forEach((node, place) => (places[node] = place));
    const from = own.map((edge) => places[network.from[edge]]);
    const to = own.map((edge) => places[network.to[edge]]);
    yield { members, network: { directed: false, nodeCount: members.length, from, to } };
  }
}

function shelved(placed: readonly [Int32Array, Positions][], nodeCount: number): Positions {
  const boxes = placed
    .map(([members, positions]) => ({ members, positions, ...boundsOf(positions) }))
    .sort((a, b) => b.height - a.height || b.width - a.width);
  const area = boxes.reduce((total, box) => total + (box.width + GAP) * (box.height + GAP), 0);
  const shelfWidth = boxes.reduce((most, box) => Math.max(most, box.width), 1.2 * Math.sqrt(area));
  const result = atOrigin(nodeCount);
  let [left, top, shelfHeight] = [0, 0, 0];
  for (const box of boxes) {
    if (left + box.width > shelfWidth) [left, top, shelfHeight] = [0, top - shelfHeight - GAP, 0];
    box.members.forEach((node, at) => {
      result.x[node] = left + box.positions.x[at] - box.left;
      result.y[node] = top - box.height + box.positions.y[at] - box.bottom;
    });
    left += box.width + GAP;
    shelfHeight = Math.max(shelfHeight, box.height);
  }
  return result;
}
