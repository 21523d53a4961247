import type { Block } from "../../src/algorithms/cohesion/cohesive-blocks.js";
import { counted } from "../../src/support/messages.js";
import { groupColor, NEUTRAL } from "../colour/group-colors.js";
import type { ChartSettings } from "../frame/options.js";
import type { Picture } from "../picture.js";
import { chart } from "./chart.js";

/** The colour of each level of cohesion, from the lowest, which is grey. */
export function cohesionColors(blocks: readonly Block[]): Map<number, string> {
  const levels = [...new Set(blocks.map(({ cohesion }) => cohesion))].sort((a, b) => a - b);
  return new Map(levels.map((level, at) => [level, at === 0 ? NEUTRAL : groupColor(at - 1)]));
}

const ROW_HEIGHT = 40;
const COLUMN_WIDTH = 110;

/** Draws the hierarchy from left to right, with each block at its cohesion. */
export function plotBlockTree(blocks: readonly Block[], settings: ChartSettings): Promise<Picture> {
  const colors = cohesionColors(blocks);
  const rows = rowsOf(blocks);
  const levels = [...colors.keys()];
  const rowCount = new Set(rows.values()).size;
  const at = { x: "cohesion", y: (block: Block) => rows.get(block) };
  return chart(
    (Plot) => ({
      width: Math.max(360, 120 + COLUMN_WIDTH * levels.length),
      height: 70 + ROW_HEIGHT * rowCount,
      marginTop: 10,
      marginBottom: 40,
      x: { type: "point", domain: levels, label: "Cohesion", padding: 0.6, tickFormat: "d" },
      y: { domain: [Math.max(1, rowCount) - 0.5, -0.7], axis: null },
      color: { type: "identity" },
      marks: [
        Plot.link(blocks.slice(1), {
          x1: ({ parent }: Block) => parent!.cohesion,
          y1: ({ parent }: Block) => rows.get(parent!),
          x2: at.x,
          y2: at.y,
          curve: "step-before",
          stroke: "#999999",
        }),
        Plot.dot(blocks, {
          ...at,
          r: 11,
          fill: "white",
          stroke: ({ cohesion }: Block) => colors.get(cohesion),
          strokeWidth: 2.5,
        }),
        Plot.text(blocks, { ...at, text: (_, index) => String(index + 1), fontWeight: "bold" }),
        Plot.text(blocks, {
          ...at,
          text: ({ nodes }: Block) => counted(nodes.length, "node"),
          dy: -19,
          fontSize: 10,
        }),
      ],
    }),
    settings,
  );
}

/** A block shares its row with its first child, and each further child starts a new one. */
function rowsOf(blocks: readonly Block[]): Map<Block, number> {
  const children = new Map(blocks.map((block): [Block, Block[]] => [block, []]));
  for (const block of blocks.slice(1).reverse()) children.get(block.parent!)!.push(block);
  const rows = new Map<Block, number>();
  const waiting = blocks.slice(0, 1);
  for (let row = 0, block = waiting.pop(); block; block = waiting.pop()) {
    rows.set(block, children.get(block)!.length > 0 ? row : row++);
    for (const child of children.get(block)!) waiting.push(child);
  }
  return rows;
}
