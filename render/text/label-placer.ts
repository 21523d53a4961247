// Greedy labelling of points: each label in turn takes the best of some places around its mark.
import type { Size } from "../export/svg.js";
import {
  type Box,
  boxAround,
  boxOf,
  contains,
  distanceToBox,
  intersects,
  type Point,
} from "../geometry.js";

const CELL_SIZE = 32;
/** Between a label and its mark. */
const GAP = 1;

/** In the order in which map makers prefer them. */
// prettier-ignore
const DIRECTIONS = [[1, 0], [-1, 0], [0, -1], [0, 1], [1, -1], [-1, -1], [1, 1], [-1, 1]]
  .map(([x, y]) => ({ x, y }));

export interface Disc extends Point {
  readonly radius: number;
}

export interface LabelRequest {
  readonly size: Size;
  /** Whether it may cover marks, if there is no other place. */
  readonly mayCover?: boolean;
  /** How far it must then stay from other labels, so that a crowd is not buried under them. */
  readonly clearance?: number;
  /** Whether it matters enough to take a place that is less neat, if there is no other. */
  readonly isLeading?: boolean;
  /** How badly a direction from the mark suits, from 0, as where an edge leaves. */
  readonly costOf?: (direction: Point) => number;
}

/** Things that lie in boxes, found by the cells that those touch. */
class Grid<Item> {
  readonly #cells = new Map<number, Item[]>();

  add(item: Item, box: Box): void {
    for (const cell of cellsOf(box)) {
      if (!this.#cells.get(cell)?.push(item)) this.#cells.set(cell, [item]);
    }
  }

  near(box: Box): Item[] {
    return [...new Set(cellsOf(box).flatMap((cell) => this.#cells.get(cell) ?? []))];
  }
}

function cellsOf({ left, top, right, bottom }: Box): number[] {
  const cells: number[] = [];
  for (let row = Math.floor(top / CELL_SIZE); row * CELL_SIZE <= bottom; row++) {
    for (let column = Math.floor(left / CELL_SIZE); column * CELL_SIZE <= right; column++) {
      cells.push(row * 2 ** 16 + column);
    }
  }
  return cells;
}

/** No label that it places overlaps another, or leaves the frame. */
export class LabelPlacer {
  readonly #frame: Box;
  readonly #marks = new Grid<Disc>();
  readonly #labels = new Grid<Box>();

  constructor(frame: Box, marks: readonly Disc[]) {
    this.#frame = frame;
    for (const mark of marks) {
      this.#marks.add(mark, boxAround(mark, 2 * mark.radius, 2 * mark.radius));
    }
  }

  /** The place of a label beside its mark, if it has one. */
  placeBeside(mark: Disc, request: LabelRequest): Box | undefined {
    const boxes = DIRECTIONS.map((direction) => boxBeside(mark, request.size, direction));
    let best = this.#bestOf(boxes, mark, request);
    if (request.isLeading) {
      best ??= this.#bestOf(this.#lastResorts(mark, request.size), mark, request);
    }
    if (best) this.#labels.add(best, best);
    return best;
  }

  /** The place of a label that is centred on the first of some points where it covers nothing. */
  placeAt(centres: readonly Point[], { width, height }: Size): Box | undefined {
    const box = centres
      .map((centre) => boxAround(centre, width, height))
      .find((each) => this.#isFree(each) && this.#covered(each).length === 0);
    if (box) this.#labels.add(box, box);
    return box;
  }

  /** Far enough out to clear a neighbour's label, and off centre where the frame is in the way. */
  #lastResorts(mark: Disc, size: Size): Box[] {
    const larger = { ...mark, radius: Math.max(mark.radius, size.height / 2) };
    return DIRECTIONS.map((direction) => {
      const box = boxBeside(larger, size, direction);
      return direction.y === 0 ? box : slidInto(this.#frame, box);
    });
  }

  /** `boxes` has one for each of the directions. */
  #bestOf(
    boxes: readonly Box[],
    mark: Disc,
    { mayCover, clearance = 0, costOf }: LabelRequest,
  ): Box | undefined {
    let best: Box | undefined;
    let bestCost = Infinity;
    for (const [rank, box] of boxes.entries()) {
      if (!this.#isFree(box)) continue;
      const covered = this.#covered(box).filter((other) => other !== mark);
      if (covered.length > 0 && !(mayCover && this.#isClearOfLabels(box, clearance))) continue;
      const coverCost = covered.reduce((total, { radius }) => total + 10 + radius ** 2, 0);
      const cost = coverCost + 0.04 * rank + (costOf?.(DIRECTIONS[rank]) ?? 0);
      if (cost >= bestCost) continue;
      best = box;
      bestCost = cost;
    }
    return best;
  }

  #isFree(box: Box): boolean {
    return contains(this.#frame, box) && this.#isClearOfLabels(box, 0);
  }

  #isClearOfLabels({ left, top, right, bottom }: Box, clearance: number): boolean {
    const room = boxOf(
      [
        { x: left, y: top },
        { x: right, y: bottom },
      ],
      clearance,
    );
    return !this.#labels.near(room).some((other) => intersects(room, other));
  }

  /** The letters do not fill their box, so its rim may touch a mark. */
  #covered(box: Box): Disc[] {
    return this.#marks
      .near(box)
      .filter((mark) => distanceToBox(mark, box) < Math.max(0.1, mark.radius - 2));
  }
}

function boxBeside(mark: Disc, { width, height }: Size, direction: Point): Box {
  const reach = (mark.radius + GAP) / (direction.x && direction.y ? 1.7 : 1);
  const x = mark.x + direction.x * (reach + width / 2);
  const y = mark.y + direction.y * (reach + height / 2);
  return boxAround({ x, y }, width, height);
}

function slidInto(frame: Box, box: Box): Box {
  const width = box.right - box.left;
  if (box.left < frame.left) return { ...box, left: frame.left, right: frame.left + width };
  return box.right > frame.right ? { ...box, left: frame.right - width, right: frame.right } : box;
}
