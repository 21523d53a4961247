import { groupByKey } from "../../src/numeric/counting-sort.js";
import type { Partition } from "../../src/numeric/partition.js";
import { largest } from "../../src/numeric/vectors.js";
import { checkLimit } from "../../src/support/limits.js";
import { shorten } from "../../src/support/messages.js";
import { cellsOf, type Matrix } from "../../src/table/matrix.js";
import { groupColor } from "../colour/group-colors.js";
import type { Picture } from "../picture.js";
import { chart } from "./chart.js";

const MAX_DRAWN_CELLS = 200_000;
const MAX_NAMES = 70;
const MAX_NAME_LENGTH = 24;

/**
 * Draws a square matrix with its groups together. Stronger ties are darker, and negative ones red.
 */
export async function plotBlocks(
  matrix: Matrix,
  partition: Partition,
  title: string | undefined,
): Promise<Picture> {
  const size = matrix.rowCount;
  const { offsets, members } = groupByKey(partition.groups, partition.count);
  const cells = filledCells(matrix, members);
  const strongest = largest(cells.map(({ value }) => Math.abs(value)));
  const names =
    size > MAX_NAMES
      ? []
      : Array.from(members, (node) => shorten(matrix.rowNames![node], MAX_NAME_LENGTH));
  const margin = 20 + 6.5 * largest(names.map((name) => name.length));
  const side = Math.min(840, Math.max(240, 18 * size));
  const inset = size > MAX_NAMES ? 0 : 0.5;
  const axis = {
    domain: [-0.5, Math.max(1, size) - 0.5],
    ticks: [...names.keys()],
    tickFormat: (at: number) => names[at],
    tickSize: 0,
    label: null,
  };
  const borders = Array.from(offsets, (offset) => offset - 0.5);
  return chart(
    (Plot) => ({
      width: margin + side + 20,
      height: margin + side + 20,
      margin: 20,
      marginLeft: margin,
      marginTop: margin,
      x: { ...axis, axis: "top", tickRotate: -90 },
      y: { ...axis, reverse: true },
      color: { type: "identity" },
      opacity: { type: "identity" },
      marks: [
        Plot.rect(cells, {
          x1: ({ column }: Cell) => column - 0.5,
          x2: ({ column }: Cell) => column + 0.5,
          y1: ({ row }: Cell) => row - 0.5,
          y2: ({ row }: Cell) => row + 0.5,
          fill: ({ value }: Cell) => groupColor(value < 0 ? 2 : 0),
          fillOpacity: ({ value }: Cell) => 0.15 + (0.85 * Math.abs(value)) / strongest,
          inset,
        }),
        Plot.ruleX(borders),
        Plot.ruleY(borders),
      ],
    }),
    { title },
  );
}

interface Cell {
  readonly row: number;
  readonly column: number;
  readonly value: number;
}

function filledCells(matrix: Matrix, order: Int32Array): Cell[] {
  const values = cellsOf(matrix);
  const count = values.reduce((filled, value) => filled + Number(value !== 0), 0);
  checkLimit(count, MAX_DRAWN_CELLS, "drawn cell", "Draw a subgraph, or see getBlockMatrix.");
  const cells: Cell[] = [];
  order.forEach((from, row) =>
    order.forEach((to, column) => {
      const value = values[from * order.length + to];
      if (value !== 0) cells.push({ row, column, value });
    }),
  );
  return cells;
}
