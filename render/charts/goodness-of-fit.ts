import {
  type GofDistribution,
  type GofStatistic,
  shownRows,
} from "../../src/ergm/goodness-of-fit.js";
import { mean, quantile, variance } from "../../src/numeric/moments.js";
import { sum } from "../../src/numeric/vectors.js";
import { shorten } from "../../src/support/messages.js";
import { NEUTRAL } from "../colour/group-colors.js";
import type { ChartSettings } from "../frame/options.js";
import type { Picture } from "../picture.js";
import { charts, type Describe } from "./chart.js";
import { axisLabelled, BOX_FILL, OBSERVED_COLOR, PANEL } from "./panels.js";

const LABELS: Record<GofStatistic, [x: string, counted: string]> = {
  degree: ["Degree", "nodes"],
  idegree: ["In-degree", "nodes"],
  odegree: ["Out-degree", "nodes"],
  espartners: ["Shared partners of an edge", "edges"],
  dspartners: ["Shared partners of a pair", "pairs"],
  distance: ["Distance", "pairs"],
  triadcensus: ["Kind of triad", "triads"],
  model: ["", ""],
};

const LEGEND = {
  title: "",
  entries: [
    { label: "observed", swatch: { color: OBSERVED_COLOR, radius: 3 } },
    { label: "simulated", swatch: { color: BOX_FILL, shape: "square" } },
  ],
} as const;
const MAX_TICKS = 16;

/** Counts as shares of their graph's total. Log-odds add half a count, so that 0 has a place. */
function asShares(
  { observed, draws, ...rest }: GofDistribution,
  logOdds: boolean,
): GofDistribution {
  const share = (count: number, total: number): number =>
    logOdds ? Math.log((count + 0.5) / (total - count + 0.5)) : count / (total || 1);
  const totals = draws[0]?.map((_, draw) => sum(draws.map((all) => all[draw])));
  const observedTotal = sum(observed);
  return {
    ...rest,
    observed: observed.map((count) => share(count, observedTotal)),
    draws: draws.map((all) => all.map((count, draw) => share(count, totals[draw]))),
  };
}

/** The model's statistics have units of their own, so each is measured from its observed value. */
function asDeviations({ observed, draws, ...rest }: GofDistribution): GofDistribution {
  const scaled = draws.map((all, at) => {
    const deviation = Math.sqrt(variance(all)) || Math.abs(mean(all) - observed[at]) || 1;
    return all.map((value) => (value - observed[at]) / deviation);
  });
  return { ...rest, observed: observed.map(() => 0), draws: scaled };
}

function panelOf(whole: GofDistribution, logOdds: boolean): Describe {
  const isModel = whole.statistic === "model";
  const { values, observed, draws } = (isModel ? asDeviations : asShares)(
    shownRows(whole),
    logOdds,
  );
  const boxes = draws.map((all, x) => {
    const sorted = all.toSorted();
    const [low, lower, middle, upper, high] = [0.025, 0.25, 0.5, 0.75, 0.975].map((share) =>
      quantile(sorted, share),
    );
    return {
      x,
      low,
      lower,
      middle,
      upper,
      high,
      observed: observed[x],
      isApart: values[x] === Infinity,
    };
  });
  const [xLabel, counted] = LABELS[whole.statistic];
  const yLabel = isModel
    ? "Standard deviations from observed"
    : `${logOdds ? "Log-odds" : "Share"} of ${counted}`;
  const every = Math.ceil(values.length / MAX_TICKS);
  const ticks = boxes
    .filter(({ x, isApart }) => isApart || (x % every === 0 && x + every <= values.length))
    .map(({ x }) => x);
  const tickFormat = (x: number): string =>
    values[x] === Infinity ? "∞" : shorten(String(values[x]), 24);
  const isSlanted = isModel || (whole.statistic === "triadcensus" && values.length > 4);
  const joined = isModel ? [] : boxes.filter(({ isApart }) => !isApart);
  return (Plot) => ({
    ...PANEL,
    width: 420,
    height: 300,
    x: {
      ...axisLabelled(xLabel),
      type: "band",
      padding: 0.3,
      ticks,
      tickFormat,
      tickRotate: isSlanted ? -35 : 0,
    },
    y: { ...axisLabelled(yLabel), grid: true, nice: true },
    marks: [
      Plot.ruleX(boxes, { x: "x", y1: "low", y2: "high", stroke: NEUTRAL }),
      Plot.barY(boxes, { x: "x", y1: "lower", y2: "upper", fill: BOX_FILL, stroke: NEUTRAL }),
      Plot.tickY(boxes, { x: "x", y: "middle", stroke: NEUTRAL, strokeWidth: 2 }),
      Plot.line(joined, { x: "x", y: "observed", stroke: OBSERVED_COLOR, strokeWidth: 1.5 }),
      Plot.dot(boxes, { x: "x", y: "observed", fill: OBSERVED_COLOR, r: 2.5 }),
    ],
  });
}

/** Boxes span the middle half of the draws, and whiskers 95%. */
export function plotGoodness(
  all: readonly GofDistribution[],
  logOdds: boolean,
  settings: ChartSettings,
): Promise<Picture> {
  const panels = all.map((one) => panelOf(one, logOdds));
  return charts(panels, all.length > 4 ? 3 : 2, settings, [LEGEND]);
}
