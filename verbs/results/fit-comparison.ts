import type { PicturePromise } from "../../render/picture-promise.js";
import { clamp } from "../../src/numeric/vectors.js";
import { DataFrame } from "../../src/table/data-frame.js";
import type { PlainTable } from "../../src/table/plain-table.js";
import { ErgmFit, measuresOf } from "./ergm-fit.js";
import { type EstimatePlotOptions, plotIntervals } from "./estimate-plot.js";
import { aligned, formatP, STAR_LEGEND, starsFor, wholeTable } from "./formatting.js";
import {
  type Cell,
  htmlOf,
  latexOf,
  markdownOf,
  type PaperTable,
  plainCell,
} from "./paper-table.js";

/** A fit beside the one before it. */
export interface ComparedFit {
  model: string;
  logLik: number;
  /** The number of coefficients that were estimated. */
  df: number;
  aic: number;
  bic: number;
  /** How much lower the deviance is than in the row before. */
  deviance_change: number;
  /** Its chi-squared test, which holds where one of the two models is a part of the other. */
  p: number;
}

/** A frame is frozen before a subclass can give it a field. */
const FITS = new WeakMap<FitComparison, readonly ErgmFit<unknown>[]>();

/** A frame with a row for each fit, which prints their coefficients side by side. */
export class FitComparison extends DataFrame<ComparedFit> {
  /** @internal */
  constructor(rows: PlainTable, fits: readonly ErgmFit<unknown>[]) {
    super(rows);
    FITS.set(this, fits);
  }

  /**
   * Draws the estimates of all the fits with their intervals.
   * @example await compareFits([await friends.fitErgm((t) => t.edges())]).plot()
   */
  override plot(options?: EstimatePlotOptions): PicturePromise {
    const names = this.column("model");
    return plotIntervals("plot", options, (level) =>
      FITS.get(this)!.map((fit, at) => [names[at], fit.confint({ level })]),
    );
  }

  /**
   * The table for a paper, as Markdown.
   * @example compareFits([await friends.fitErgm((t) => t.edges())]).toMarkdown()
   */
  override toMarkdown(): string {
    return markdownOf(paperTable(this));
  }

  /**
   * The table for a paper, as LaTeX.
   * @example compareFits([await friends.fitErgm((t) => t.edges())]).toLatex()
   */
  toLatex(): string {
    return latexOf(paperTable(this));
  }

  /**
   * The table for a paper, as HTML.
   * @example compareFits([await friends.fitErgm((t) => t.edges())]).toHtml()
   */
  toHtml(): string {
    return htmlOf(paperTable(this));
  }

  override toString(): string {
    const { header, sections, note } = paperTable(this);
    const rows = sections.flatMap((section, at) =>
      at === 0 ? section : [header.map(() => ""), ...section],
    );
    // Stars hang past the numbers, so that these stay in line.
    const padded = (cell: Cell): string =>
      typeof cell === "string" ? `${cell}   ` : cell.text + cell.stars.padEnd(3);
    const columns = header.map((name, at): [string, string[]] =>
      at === 0
        ? [name, rows.map(([first]) => plainCell(first))]
        : aligned(
            padded(name),
            rows.map((row) => padded(row[at])),
          ),
    );
    return `${wholeTable(columns)}\n${note}`;
  }
}

function paperTable(comparison: FitComparison): PaperTable {
  const fits = FITS.get(comparison)!;
  const { model, deviance_change: changes, p } = comparison.toColumns();
  const measures = fits.map((fit, at) => {
    const test: [string, string][] = [
      ["deviance change", changes[at].toFixed(2)],
      ["p", formatP(p[at])],
    ];
    return new Map([...measuresOf(fit), ...(Number.isNaN(changes[at]) ? [] : test)]);
  });
  const sections = [sideBySide(fits.map(coefficientCells)), sideBySide(measures)];
  return {
    header: ["term", ...model],
    sections,
    note: `Standard errors in brackets. ${STAR_LEGEND}`,
  };
}

function coefficientCells({ coefficients }: ErgmFit<unknown>): Map<string, Cell> {
  const cells = coefficients.toRows().map(({ term, estimate, std_error, p }) => {
    const decimals = std_error > 0 ? clamp(1 - Math.floor(Math.log10(std_error)), 3, 8) : 3;
    const error = Number.isNaN(std_error) ? "" : ` (${std_error.toFixed(decimals)})`;
    return [term, { text: estimate.toFixed(decimals) + error, stars: starsFor(p) }] as const;
  });
  return new Map(cells);
}

/** A row for each name that any column has. */
function sideBySide(columns: readonly ReadonlyMap<string, Cell>[]): Cell[][] {
  const names = new Set(columns.flatMap((column) => [...column.keys()]));
  return [...names].map((name) => [name, ...columns.map((column) => column.get(name) ?? "")]);
}
