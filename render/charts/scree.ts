import type { ChartSettings } from "../frame/options.js";
import { COLORS } from "../frame/theme.js";
import type { Picture } from "../picture.js";
import { chart } from "./chart.js";
import { axisLabelled, PANEL } from "./panels.js";

/** Draws a value for each dimension from 1, as dots on a line. */
export function plotScree(
  values: readonly number[],
  label: string,
  settings: ChartSettings,
): Promise<Picture> {
  const points = values.map((y, at) => ({ x: at + 1, y }));
  const ticks = values.length <= 20 ? points.map(({ x }) => x) : undefined;
  return chart(
    (Plot) => ({
      width: 560,
      height: 360,
      ...PANEL,
      x: {
        ...axisLabelled("Dimension"),
        domain: [0.5, values.length + 0.5],
        ticks,
        tickFormat: "d",
      },
      y: { ...axisLabelled(label), grid: true, nice: true },
      marks: [
        Plot.ruleY([0]),
        Plot.line(points, { x: "x", y: "y", stroke: COLORS.mark }),
        Plot.dot(points, { x: "x", y: "y", r: 4, fill: COLORS.mark }),
      ],
    }),
    settings,
  );
}
