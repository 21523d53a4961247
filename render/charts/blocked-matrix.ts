import { groupByKey } from "../../src/numeric/counting-sort.js";
import type { Partition } from "../../src/numeric/partition.js";
import { clamp, largest } from "../../src/numeric/vectors.js";
import { checkLimit } from "../../src/support/limits.js";
import { cellsOf, type Matrix } from "../../src/table/matrix.js";
import { formatNumber } from "../../src/table/print.js";
import { groupColor } from "../colour/group-colors.js";
import type { ChartSettings } from "../frame/options.js";
import { COLORS } from "../frame/theme.js";
import type { Picture } from "../picture.js";
import type { Legend, Swatch } from "../scales/scale.js";
import { chart } from "./chart.js";
import { shortName, widestName } from "./panels.js";

const MAX_DRAWN_CELLS = 200_000;
const MAX_NAMES = 70;

/**
 * Draws a square matrix with its groups together. Stronger ties are darker, and negative ones red.
 */
export async function plotBlocks(
  matrix: Matrix,
  partition: Partition,
  settings: ChartSettings,
): Promise<Picture> {
  const size = matrix.rowCount;
  const { offsets, members } = groupByKey(partition.groups, partition.count);
  const cells = filledCells(matrix, members);
  const strongest = largest(cells.map(({ value }) => Math.abs(value)));
  const names =
    size > MAX_NAMES ? [] : Array.from(members, (node) => shortName(matrix.rowNames![node]));
  const margin = 6 + widestName(names);
  const side = clamp(18 * size, 240, 840);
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
      width: margin + side + 2,
      height: margin + side + 2,
      margin: 2,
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
          fill: ({ value }: Cell) => swatchOf(value, strongest).color,
          fillOpacity: ({ value }: Cell) => swatchOf(value, strongest).opacity,
          inset,
        }),
        Plot.ruleX(borders),
        Plot.ruleY(borders),
      ],
    }),
    settings,
    legendsOf(cells, strongest),
  );
}

function swatchOf(value: number, strongest: number): Swatch {
  const opacity = 0.15 + (0.85 * Math.abs(value)) / strongest;
  return { shape: "square", color: value < 0 ? COLORS.accent : groupColor(0), opacity };
}

/** Ties of one value need no legend. */
function legendsOf(cells: readonly Cell[], strongest: number): Legend[] {
  const values = [...new Set(cells.map(({ value }) => value))].sort((a, b) => a - b);
  if (values.length < 2) return [];
  const shown = new Set(
    [0, 0.25, 0.5, 0.75, 1].map((share) => values[Math.round(share * (values.length - 1))]),
  );
  const entries = [...shown].map((value) => ({
    label: formatNumber(value, 3),
    swatch: swatchOf(value, strongest),
  }));
  return [{ title: "tie", entries }];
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
