// Where a figure's nodes go, in the units of a layout.
import { groupedLayout } from "../../src/algorithms/layouts/grouped.js";
import { LAYOUT_NAMES, type LayoutName, layoutSteps } from "../../src/algorithms/layouts/layout.js";
import type { LayoutSteps, Positions } from "../../src/algorithms/layouts/positions.js";
import { isRandomScatter } from "../../src/algorithms/layouts/scatter.js";
import { runStepsAsync } from "../../src/algorithms/layouts/steps.js";
import { type Partition, partitionOf } from "../../src/numeric/partition.js";
import { GraphError } from "../../src/support/errors.js";
import { show } from "../../src/support/messages.js";
import { anything, invalid, isLiteral, oneOf, readOptions } from "../../src/support/options.js";
import { DataFrame } from "../../src/table/data-frame.js";
import type { Point } from "../geometry.js";
import { layoutSettingsOf, warnOfUnusedTuning } from "../layout-options.js";
import { categoriesOf } from "../scales/categories.js";
import { readValues } from "../scales/channel.js";
import { matchedColumn } from "../scales/rows.js";
import { layeredPlacement } from "./layered.js";
import type { FigureSettings } from "./options.js";
import { networkOfSites, type Subject, valuesOfSites } from "./subject.js";

/** A force layout has no true shape, so it may be stretched this much to fill the frame. */
const MAX_STRETCH = 1.4;

export interface Placement {
  /** Of each site. */
  readonly positions: Positions;
  /** How much more one axis may be enlarged than the other. */
  readonly maxStretch: number;
  /** Whether marks that overlap may be pushed apart. */
  readonly isLoose: boolean;
  /** For each edge, the inner control points of a spline, where it is not straight. */
  readonly routes?: readonly (readonly Point[] | undefined)[];
}

export interface PlacementContext {
  readonly aspectRatio: number;
  /** For each row, the group that it is outlined with. */
  readonly groups: readonly unknown[] | undefined;
  readonly labels: readonly string[];
}

export async function placeSites(
  subject: Subject,
  settings: FigureSettings,
  context: PlacementContext,
): Promise<Placement> {
  const { layout } = settings;
  const given = typeof layout === "string" ? undefined : givenPositions(subject, layout);
  if (given) {
    warnOfUnusedTuning(undefined, settings);
    return { positions: given, maxStretch: 1, isLoose: false };
  }
  const name = oneOf([...LAYOUT_NAMES, "layered"])(layout ?? "nicely", "layout");
  if (name === "layered") {
    warnOfUnusedTuning(name, settings);
    return layeredPlacement(subject, context.labels, settings.signal);
  }
  const positions = await runStepsAsync(stepsOf(subject, name, settings, context), settings);
  if (name === "tree" || name === "bipartite") {
    return { positions, maxStretch: Infinity, isLoose: false };
  }
  if (name === "circle") return { positions, maxStretch: 1, isLoose: false };
  const isUpright = context.aspectRatio < 1;
  const turned = isUpright
    ? { x: positions.y.map((y) => -y), y: positions.x.map((x) => -x) }
    : positions;
  const isMetric = ["stress", "kk", "mds"].includes(name);
  return { positions: turned, maxStretch: isMetric ? 1 : MAX_STRETCH, isLoose: true };
}

function stepsOf(
  subject: Subject,
  name: LayoutName,
  settings: FigureSettings,
  { aspectRatio, groups }: PlacementContext,
): LayoutSteps {
  const network = networkOfSites(subject);
  const types = valuesOfSites(subject, name === "bipartite" ? subject.nodes.column("type") : []);
  const tuning = {
    ...layoutSettingsOf(subject.records, name, settings),
    modes: types.includes(undefined) ? undefined : partitionOfValues(types),
    aspectRatio: Math.max(aspectRatio, 1 / aspectRatio),
  };
  if (groups === undefined || settings.layout !== undefined) {
    return layoutSteps(network, name, tuning);
  }
  const partition = partitionOfValues(valuesOfSites(subject, groups));
  return groupedLayout(network, partition, tuning.aspectRatio, (part) =>
    layoutSteps(part, name, part === network ? tuning : { ...tuning, weights: undefined }),
  );
}

/** Missing values make one group. */
function partitionOfValues(values: readonly unknown[]): Partition {
  const { labels, groups } = categoriesOf(values);
  return partitionOf(
    groups.map((group) => group + 1),
    labels.length + 1,
  );
}

/** Those of a frame or of two columns; by default `x` and `y`, if every node has them. */
function givenPositions(subject: Subject, layout: unknown): Positions | undefined {
  const { nodes, records } = subject;
  if (layout === undefined) {
    if (!records.every((record) => record.nodes.has("x") && record.nodes.has("y"))) {
      return undefined;
    }
    const axes = ["x", "y"].map((axis) => valuesOfSites(subject, nodes.column(axis)));
    if (!axes.every((values) => values.every(Number.isFinite))) return undefined;
    const [x, y] = axes.map((values) => Float64Array.from(values as number[]));
    return isRandomScatter(networkOfSites(subject), { x, y }) ? undefined : { x, y };
  }
  const [x, y] = (["x", "y"] as const).map((axis) =>
    checkedCoordinates(subject, axis, coordinatesIn(subject, layout, axis)),
  );
  return { x, y };
}

function coordinatesIn({ nodes }: Subject, layout: unknown, axis: "x" | "y"): readonly unknown[] {
  if (layout instanceof DataFrame) return matchedColumn(nodes, layout, axis);
  if (!isLiteral(layout)) {
    throw invalid("layout", "a name, a frame of positions, or { x, y }", layout);
  }
  return readValues(nodes, readOptions(layout, { x: anything, y: anything })[axis], axis).values;
}

function checkedCoordinates(
  subject: Subject,
  axis: string,
  ofRows: readonly unknown[],
): Float64Array {
  const values = valuesOfSites(subject, ofRows);
  const site = values.findIndex((value) => !Number.isFinite(value));
  if (site < 0) return Float64Array.from(values as number[]);
  const node = subject.nodes.ids[subject.sites.groups.indexOf(site)];
  const found = `the layout has ${show(values[site])} as the ${axis} of node ${node}`;
  throw new GraphError(
    "invalidValue",
    `${found}. Give every node a finite number, or name a layout.`,
  );
}
