import type { ChartSettings } from "../frame/options.js";
import { COLORS } from "../frame/theme.js";
import type { Picture } from "../picture.js";
import { chart } from "./chart.js";
import { axisLabelled, PANEL } from "./panels.js";

export interface DistributionStyle extends ChartSettings {
  readonly label: string;
  readonly logScale: boolean;
  readonly cumulative: boolean;
}

/** Draws the share of nodes at each degree from 0: bars, or dots on logarithmic axes. */
export function plotShares(shares: Float64Array, style: DistributionStyle): Promise<Picture> {
  const { label, logScale, cumulative } = style;
  const heights = shares.slice();
  if (cumulative) for (let at = shares.length - 2; at >= 0; at--) heights[at] += heights[at + 1];
  const points = Array.from(heights, (y, x) => ({ x, y })).filter(({ x, y }) =>
    logScale ? x > 0 && shares[x] > 0 : y > 0,
  );
  const fill = COLORS.mark;
  const yLabel = cumulative ? "Share of nodes with this degree or more" : "Share of nodes";
  const everyDegree = shares.length <= 20 ? { ticks: [...shares.keys()], tickFormat: "d" } : {};
  const scale = logScale
    ? ({ type: "log", nice: true, grid: true, tickFormat: "~g" } as const)
    : undefined;
  return chart(
    (Plot) => ({
      width: 640,
      height: 380,
      ...PANEL,
      x: {
        ...axisLabelled(label),
        ...(scale ?? { domain: [-0.6, shares.length - 0.4], ...everyDegree }),
      },
      y: { ...axisLabelled(yLabel), grid: true, ...scale },
      marks: logScale
        ? [Plot.dot(points, { x: "x", y: "y", fill })]
        : [
            Plot.rectY(points, { x1: ({ x }) => x - 0.45, x2: ({ x }) => x + 0.45, y2: "y", fill }),
            Plot.ruleY([0]),
          ],
    }),
    style,
  );
}
