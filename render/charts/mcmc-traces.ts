import { variance } from "../../src/numeric/moments.js";
import { largest, smallest, sum } from "../../src/numeric/vectors.js";
import { range } from "../../src/support/lists.js";
import { groupColor } from "../colour/group-colors.js";
import type { ChartSettings } from "../frame/options.js";
import type { Picture } from "../picture.js";
import { charts, type Describe } from "./chart.js";
import { axisLabelled, PANEL } from "./panels.js";

const SIZE = { ...PANEL, width: 440, height: 170 };
const MAX_POINTS = 300;
const DENSITY_STEPS = 80;

/** One statistic's draws, chain after chain. */
export interface Series {
  readonly name: string;
  readonly values: Float64Array;
}

type Curve = [x: number, y: number][];

function traceOf(chain: Float64Array): Curve {
  const thinning = Math.ceil(chain.length / MAX_POINTS);
  return range(Math.ceil(chain.length / thinning)).map((at) => [
    at * thinning + 1,
    chain[at * thinning],
  ]);
}

/** A Gaussian kernel of Silverman's width, which is widened to hide the steps of a count. */
function densityOf(chain: Float64Array, all: Float64Array): Curve {
  const isCount = all.every((value) => Number.isInteger(value));
  const bandwidth = Math.max(
    1.06 * Math.sqrt(variance(all)) * chain.length ** -0.2,
    isCount ? 0.6 : 1e-9,
  );
  const low = smallest(all) - 2 * bandwidth;
  const high = largest(all, -Infinity) + 2 * bandwidth;
  return range(DENSITY_STEPS + 1).map((step) => {
    const x = low + ((high - low) * step) / DENSITY_STEPS;
    const total = sum(chain.map((value) => Math.exp(-(((x - value) / bandwidth) ** 2) / 2)));
    return [x, total / (chain.length * bandwidth * Math.sqrt(2 * Math.PI))];
  });
}

function curves(all: Curve[], labels: [x: string, y: string], zero: "ruleX" | "ruleY"): Describe {
  const strokeWidth = zero === "ruleY" ? 0.6 : 1.5;
  return (Plot) => ({
    ...SIZE,
    x: axisLabelled(labels[0]),
    y: { ...axisLabelled(labels[1]), ticks: 5 },
    marks: [
      ...all.map((curve, at) => Plot.line(curve, { stroke: groupColor(at), strokeWidth })),
      Plot[zero]([0]),
    ],
  });
}

/** Draws a trace beside a density for each statistic, with a colour for each chain. */
export function plotChains(
  all: readonly Series[],
  chainCount: number,
  settings: ChartSettings,
): Promise<Picture> {
  const parts = all.flatMap(({ name, values }) => {
    const length = values.length / chainCount;
    const chains = range(chainCount).map((at) => values.subarray(at * length, (at + 1) * length));
    return [
      curves(chains.map(traceOf), [`${name}, draw by draw`, "Drawn − observed"], "ruleY"),
      curves(
        chains.map((chain) => densityOf(chain, values)),
        [name, "Density"],
        "ruleX",
      ),
    ];
  });
  const entries = range(chainCount).map((at) => ({
    label: String(at + 1),
    swatch: { color: groupColor(at) },
  }));
  return charts(
    parts,
    2,
    settings,
    chainCount > 1 ? [{ title: "chain", isOfEdges: true, entries }] : [],
  );
}
