import { groupColor, NEUTRAL } from "../colour/group-colors.js";
import type { ChartSettings } from "../frame/options.js";
import type { Picture } from "../picture.js";
import { chart } from "./chart.js";
import { axisLabelled, shortName, widestName } from "./panels.js";

export interface Tree {
  readonly branches: readonly (readonly [number, number])[];
  readonly heights: readonly number[];
  readonly order: readonly number[];
  readonly labels: readonly string[];
  /** What the heights measure. */
  readonly unit: string;
}

const LINE_HEIGHT = 14;
/** More leaves than this are drawn closer together, and without labels. */
const MAX_LABELS = 300;

/** Draws a tree on its side, so that the labels read across. `groups` colour its branches. */
export function plotDendrogram(
  tree: Tree,
  groups: ArrayLike<number> | undefined,
  settings: ChartSettings,
): Promise<Picture> {
  const { order, labels } = tree;
  const isLabelled = order.length <= MAX_LABELS;
  const texts = isLabelled ? order.map((leaf) => shortName(labels[leaf])) : [];
  const widest = widestName(texts);
  const top = tree.heights.reduce((a, b) => Math.max(a, b), 0);
  return chart(
    (Plot) => ({
      width: 560 + widest,
      height: 60 + (isLabelled ? LINE_HEIGHT * Math.max(order.length, 2) : 900),
      marginLeft: 20,
      marginRight: 8 + widest,
      marginTop: 10,
      marginBottom: 40,
      x: { domain: [top || 1, 0], ...axisLabelled(tree.unit) },
      y: { domain: [Math.max(order.length, 1) - 0.3, -0.5], axis: null },
      color: { type: "identity" },
      marks: [
        Plot.link(segmentsOf(tree, groups), {
          x1: "x1",
          y1: "y1",
          x2: "x2",
          y2: "y2",
          stroke: "color",
          strokeWidth: isLabelled ? 1.5 : 0.7,
          strokeLinecap: "square",
        }),
        Plot.text(texts, { x: () => 0, y: (_, row) => row, textAnchor: "start", dx: 5 }),
      ],
    }),
    settings,
  );
}

type Segment = Record<"x1" | "y1" | "x2" | "y2", number> & { color: string };

function segmentsOf({ branches, heights, order }: Tree, groups?: ArrayLike<number>): Segment[] {
  const joints: { x: number; y: number; group: number | undefined }[] = [];
  order.forEach((leaf, row) => (joints[leaf] = { x: 0, y: row, group: groups?.[leaf] }));
  const colorOf = (group?: number): string => (group === undefined ? NEUTRAL : groupColor(group));
  return branches.flatMap((pair, step) => {
    const [a, b] = pair.map((branch) => joints[branch]);
    const x = heights[step];
    const group = a.group === b.group ? a.group : undefined;
    joints.push({ x, y: (a.y + b.y) / 2, group });
    return [
      { x1: a.x, y1: a.y, x2: x, y2: a.y, color: colorOf(a.group) },
      { x1: b.x, y1: b.y, x2: x, y2: b.y, color: colorOf(b.group) },
      { x1: x, y1: a.y, x2: x, y2: b.y, color: colorOf(group) },
    ];
  });
}
