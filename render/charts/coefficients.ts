import type { Markish } from "@observablehq/plot";
import { formatNumber } from "../../src/table/print.js";
import { groupColor } from "../colour/group-colors.js";
import type { ChartSettings } from "../frame/options.js";
import { Picture } from "../picture.js";
import { chart, type PlotLibrary } from "./chart.js";
import { axisLabelled, PANEL, shortName, widestName } from "./panels.js";

export interface CoefficientInterval {
  readonly model: string;
  readonly term: string;
  readonly estimate: number;
  readonly lower: number;
  readonly upper: number;
}

const PLOT_WIDTH = 440;
/** The height of a term's row, and what each further model adds to it. */
const ROW_HEIGHT = 28;
const MODEL_GAP = 10;

/**
 * Draws each estimate as a dot on its interval, with a row for each term and a colour for each
 * model. An infinite estimate is written at the edge towards which it lies.
 */
export function plotCoefficients(
  rows: readonly CoefficientInterval[],
  level: number,
  settings: ChartSettings,
): Promise<Picture> {
  const terms = [...new Set(rows.map(({ term }) => term))];
  const models = [...new Set(rows.map(({ model }) => model))];
  const marginLeft = 12 + widestName(terms.map(shortName));
  const rowHeight = ROW_HEIGHT + MODEL_GAP * (models.length - 1);
  const marksOf = (Plot: PlotLibrary, model: string, at: number): Markish => {
    const own = rows.filter((row) => row.model === model);
    const place = { y: "term", dy: MODEL_GAP * (at - (models.length - 1) / 2) };
    const infinite = (estimate: number, text: string, frameAnchor: "left" | "right"): Markish =>
      Plot.text(
        own.filter((row) => row.estimate === estimate),
        { ...place, text: () => text, frameAnchor, fill: "model" },
      );
    return Plot.marks(
      Plot.ruleY(
        own.filter(({ lower, upper }) => Number.isFinite(lower + upper)),
        { ...place, x1: "lower", x2: "upper", stroke: "model", strokeWidth: 2 },
      ),
      Plot.dot(
        own.filter(({ estimate }) => Number.isFinite(estimate)),
        { ...place, x: "estimate", fill: "model", r: 3.5 },
      ),
      infinite(-Infinity, "−∞", "left"),
      infinite(Infinity, "+∞", "right"),
    );
  };
  return chart(
    (Plot) => ({
      ...PANEL,
      marginLeft,
      marginTop: 10,
      width: marginLeft + PLOT_WIDTH,
      height: 10 + rowHeight * terms.length + PANEL.marginBottom,
      x: {
        ...axisLabelled(`Estimate, with its ${formatNumber(100 * level, 4)}% interval`),
        grid: true,
        inset: 24,
      },
      y: { type: "point", domain: terms, label: null, tickFormat: shortName, tickSize: 0 },
      color: {
        domain: models,
        range: models.map((_, at) => groupColor(at)),
        legend: models.length > 1,
      },
      marks: [
        Plot.ruleX([0], { strokeDasharray: "3 3" }),
        ...models.map((model, at) => marksOf(Plot, model, at)),
      ],
    }),
    settings,
  );
}
