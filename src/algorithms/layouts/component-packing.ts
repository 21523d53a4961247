import { groupByKey, membersOf } from "../../numeric/counting-sort.js";
import { largest, sum } from "../../numeric/vectors.js";
import { range } from "../../support/lists.js";
import { weakComponents } from "../structure/components.js";
import {
  atOrigin,
  type Bounds,
  boundsOf,
  type LayoutSteps,
  type Positions,
  type WeightedNetwork,
} from "./positions.js";
import { partOfWork } from "./steps.js";

const WIDTHS_TRIED = 40;

export interface Packing {
  /** The room between two components. */
  readonly gap: number;
  /** The width over the height of the frame that they are to fill. */
  readonly aspectRatio: number;
}

interface Component {
  readonly members: Int32Array;
  /** Its nodes are numbered by their index in `members`. */
  readonly subgraph: WeightedNetwork;
}

interface Box extends Bounds {
  readonly members: Int32Array;
  readonly positions: Positions;
}

/** The top left corner of each box, with `y` running down, and the size of the whole. */
interface Shelves extends Positions {
  readonly width: number;
  readonly height: number;
}

/** Lays out each component of three nodes or more by itself, and packs all side by side. */
export function* layOutByComponent(
  network: WeightedNetwork,
  layout: (component: WeightedNetwork) => LayoutSteps,
  packing: Packing,
): LayoutSteps {
  const boxes: Box[] = [];
  let done = 0;
  for (const { members, subgraph } of componentsOf(network)) {
    const share = members.length / network.nodeCount;
    const positions =
      members.length > 2
        ? yield* partOfWork(layout(subgraph), done, share)
        : inLine(members.length);
    boxes.push({ members, positions, ...boundsOf(positions) });
    done += share;
  }
  return packed(boxes, network.nodeCount, packing);
}

function inLine(nodeCount: number): Positions {
  return { x: Float64Array.from(range(nodeCount)), y: new Float64Array(nodeCount) };
}

function* componentsOf(network: WeightedNetwork): Generator<Component> {
  const { count, groups } = weakComponents(network);
  const edgeGroups = network.from.map((node) => groups[node]);
  const nodesByComponent = groupByKey(groups, count);
  const edgesByComponent = groupByKey(edgeGroups, count);
  const localIndex = new Int32Array(network.nodeCount);
  for (let component = 0; component < count; component++) {
    const members = membersOf(nodesByComponent, component);
    const edges = membersOf(edgesByComponent, component);
    members.forEach((node, index) => (localIndex[node] = index));
    const from = edges.map((edge) => localIndex[network.from[edge]]);
    const to = edges.map((edge) => localIndex[network.to[edge]]);
    const weights = network.weights && Float64Array.from(edges, (edge) => network.weights![edge]);
    yield { members, subgraph: { directed: false, nodeCount: members.length, from, to, weights } };
  }
}

function packed(unsorted: readonly Box[], nodeCount: number, packing: Packing): Positions {
  const positions = atOrigin(nodeCount);
  if (nodeCount === 0) return positions;
  const boxes = unsorted.toSorted(
    (a, b) => b.members.length - a.members.length || b.height - a.height,
  );
  const corners = bestShelves(boxes, packing);
  boxes.forEach((box, index) => {
    box.members.forEach((node, at) => {
      positions.x[node] = corners.x[index] + box.positions.x[at] - box.left;
      positions.y[node] = -corners.y[index] - box.height + box.positions.y[at] - box.bottom;
    });
  });
  return positions;
}

/** Of several widths, the one whose shelves can be drawn largest in the frame. */
function bestShelves(boxes: readonly Box[], { gap, aspectRatio }: Packing): Shelves {
  const area = sum(boxes.map((box) => (box.width + gap) * (box.height + gap)));
  const minWidth = largest(boxes.map((box) => box.width));
  const maxWidth = minWidth + 1.5 * Math.sqrt(area * aspectRatio);
  const extent = ({ width, height }: Shelves): number => Math.max(width / aspectRatio, height);
  let best = onShelves(boxes, minWidth, gap);
  for (let step = 1; step <= WIDTHS_TRIED; step++) {
    const shelves = onShelves(boxes, minWidth + ((maxWidth - minWidth) * step) / WIDTHS_TRIED, gap);
    if (extent(shelves) < extent(best)) best = shelves;
  }
  return best;
}

/**
 * The first box takes the corner. The others fill shelves beside it, and then below, by next fit.
 */
function onShelves(boxes: readonly Box[], maxWidth: number, gap: number): Shelves {
  const [first] = boxes;
  const corners = atOrigin(boxes.length);
  const shelfStart = (top: number): number => (top < first.height + gap ? first.width + gap : 0);
  let { width, height } = first;
  let left = shelfStart(0);
  let top = 0;
  let nextTop = 0;
  for (let index = 1; index < boxes.length; index++) {
    const box = boxes[index];
    if (left + box.width > maxWidth) {
      const fitsBeside =
        shelfStart(nextTop) + box.width <= maxWidth && nextTop + box.height / 2 <= first.height;
      top = fitsBeside ? nextTop : Math.max(nextTop, first.height + gap);
      left = shelfStart(top);
    }
    corners.x[index] = left;
    corners.y[index] = top;
    width = Math.max(width, left + box.width);
    height = Math.max(height, top + box.height);
    nextTop = Math.max(nextTop, top + box.height + gap);
    left += box.width + gap;
  }
  return { ...corners, width, height };
}
