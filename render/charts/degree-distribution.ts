import { groupColor } from "../colour/group-colors.js";
import type { Picture } from "../picture.js";
import { chart } from "./chart.js";

export interface DistributionStyle {
  readonly label: string;
  readonly logScale: boolean;
  readonly cumulative: boolean;
  readonly title: string | undefined;
}

/** Draws the share of nodes at each degree from 0: bars, or dots on logarithmic axes. */
export function plotShares(shares: Float64Array, style: DistributionStyle): Promise<Picture> {
  const { label, logScale, cumulative, title } = style;
  const heights = shares.slice();
  if (cumulative) for (let at = shares.length - 2; at >= 0; at--) heights[at] += heights[at + 1];
  const points = Array.from(heights, (y, x) => ({ x, y })).filter(({ x, y }) =>
    logScale ? x > 0 && shares[x] > 0 : y > 0,
  );
  const fill = groupColor(0);
  const yLabel = cumulative ? "Share of nodes with this degree or more" : "Share of nodes";
  const everyDegree = shares.length <= 20 ? { ticks: [...shares.keys()], tickFormat: "d" } : {};
  const scale = logScale
    ? ({ type: "log", nice: true, grid: true, tickFormat: "~g" } as const)
    : undefined;
  return chart(
    (Plot) => ({
      width: 640,
      height: 380,
      marginLeft: 50,
      marginTop: 30,
      marginBottom: 40,
      x: {
        label,
        labelAnchor: "center",
        labelArrow: false,
        ...(scale ?? { domain: [-0.6, shares.length - 0.4], ...everyDegree }),
      },
      y: { label: yLabel, labelArrow: false, grid: true, ...scale },
      marks: logScale
        ? [Plot.dot(points, { x: "x", y: "y", fill })]
        : [
            Plot.rectY(points, { x1: ({ x }) => x - 0.45, x2: ({ x }) => x + 0.45, y2: "y", fill }),
            Plot.ruleY([0]),
          ],
    }),
    { title },
  );
}
