// A figure of a network: its channels are read, its nodes placed, and its marks fitted to a frame.
import { boundsOf } from "../../src/algorithms/layouts/positions.js";
import { clamp, largest, sum } from "../../src/numeric/vectors.js";
import { figurePageSource } from "../../src/platform/page-scripts.js";
import { degrees } from "../../src/record/network.js";
import { stopIfAborted } from "../../src/support/abort.js";
import { mapList } from "../../src/support/lists.js";
import { warnOfUnusedOptions } from "../../src/support/options.js";
import { shownLabels } from "../dot/row-attributes.js";
import type { Size } from "../export/svg.js";
import { columnsFor } from "../frame/combine.js";
import { Frame } from "../frame/frame.js";
import { FONTS } from "../frame/theme.js";
import { figurePage } from "../page/figure-page.js";
import type { Picture } from "../picture.js";
import { readValues } from "../scales/channel.js";
import { reachOf } from "../symbols.js";
import { measureLabel, readLabels } from "../text/labels.js";
import { fitInto, fittingRadius, partMarks, usualRadius } from "./fit.js";
import { type Highlight, readHighlight } from "./highlight.js";
import { hullPadding, hullsAround, type Outlined, outlinedGroups } from "./hulls.js";
import { type Labelling, MAX_FULLY_LABELLED_NODES, placeLabels } from "./labels.js";
import { edgeMarks, nodeMarks, type Styling } from "./marks.js";
import type { FigureSettings } from "./options.js";
import { gridOf, naturalSize, type PanelGrid } from "./panels.js";
import { type Placement, placeSites } from "./placement.js";
import { type Density, type FigureScales, keysOf, readScales } from "./scales.js";
import type { ScenePanel } from "./scene.js";
import { networkOfSites, type Subject } from "./subject.js";
import { sceneMarkup } from "./svg.js";

/** For choosing the frame, before the layout is known. */
const PROVISIONAL_DENSITY = { radius: 5, edgeLength: 0.1 };
const LOOP_ROOM = 32;
const MAX_LABEL_MARGIN = 0.09;

/** A figure whose options have been read. */
interface Figure {
  readonly subject: Subject;
  readonly settings: FigureSettings;
  readonly columns: number;
  readonly scalesAt: (density: Density) => FigureScales;
  readonly highlight: Highlight | undefined;
  readonly labelling: Labelling;
  readonly groups: readonly unknown[] | undefined;
  readonly outlined: readonly Outlined[];
}

/** `outlined` takes the place of the `hulls` option, for sets of nodes that overlap. */
export async function plotFigure(
  subject: Subject,
  settings: FigureSettings,
  outlined?: readonly Outlined[],
): Promise<Picture> {
  stopIfAborted(settings.signal);
  const figure = readFigure(subject, settings, outlined);
  const { panel } = framed(figure, PROVISIONAL_DENSITY).grid;
  const context = { aspectRatio: panel.width / panel.height, groups: figure.groups };
  const placement = await placeSites(subject, settings, {
    ...context,
    labels: figure.labelling.nodes.texts,
  });
  const { width, height } = boundsOf(placement.positions);
  const shape = placement.maxStretch < Infinity && width > 0 ? width / height : context.aspectRatio;
  const aspectRatio = clamp(
    context.aspectRatio,
    shape / placement.maxStretch,
    shape * placement.maxStretch,
  );
  const density = densityOf(
    figure,
    placement,
    framed(figure, PROVISIONAL_DENSITY, aspectRatio).grid,
  );
  const { frame, grid, scales } = framed(figure, density, aspectRatio);
  const reaches = reachesOf(subject, scales);
  const fit = fitInto(grid.panel, marginOf(figure, grid.panel, reaches, density), placement);
  if (placement.isLoose) await partMarks(fit.positions, reaches, grid.panel, settings.signal);
  const styling = { subject, scales, highlight: figure.highlight, fit, routes: placement.routes };
  const panels = subject.panels.map((_, at) => scenePanel(figure, at, grid, styling, density));
  const scene = { ...frame.body, panels };
  const page = {
    subject,
    scene,
    keys: keysOf(scales),
    labelling: figure.labelling,
    script: await figurePageSource(),
  };
  return frame.picture(sceneMarkup(scene), { makePage: () => figurePage(page, settings) });
}

function readFigure(
  subject: Subject,
  settings: FigureSettings,
  outlined?: readonly Outlined[],
): Figure {
  const { nodes, panels, records } = subject;
  const { hulls, highlight, color = hulls } = settings;
  if (panels[0].title === undefined) warnOfUnusedOptions(settings, ["columns"], "a single panel");
  const groups = hulls === undefined ? undefined : readValues(nodes, hulls, "hulls").values;
  const byGroup =
    color === hulls && hulls !== undefined ? { value: hulls, type: "categorical" } : color;
  const scalesAt = readScales(subject, { ...settings, color: byGroup });
  return {
    subject,
    settings,
    columns: Math.min(panels.length, settings.columns ?? columnsFor(panels.length, settings)),
    scalesAt,
    highlight: highlight === undefined ? undefined : readHighlight(records[0], highlight),
    labelling: readLabelling(subject, settings, scalesAt(PROVISIONAL_DENSITY)),
    groups,
    outlined: outlined ?? outlinedGroups(groups ?? []),
  };
}

/** By default the largest marks come first, and of equal ones those with the most edges. */
function readLabelling(
  subject: Subject,
  settings: FigureSettings,
  scales: FigureScales,
): Labelling {
  const { nodes, edges, records, network } = subject;
  const degree = degrees(network, "all");
  const radii = Float64Array.from(nodes.ids, (_, row) => scales.size.at(row));
  const names = (): unknown[] => {
    const labels = records.flatMap((record) => shownLabels(record.nodes));
    return labels.some((label) => label !== undefined) ? labels : nodes.ids.map(String);
  };
  const ofEdges = {
    texts: () => edges.column("rel"),
    compare: (a: number, b: number) => scales.edgeWidth.at(b) - scales.edgeWidth.at(a),
  };
  const compare = (a: number, b: number): number => radii[b] - radii[a] || degree[b] - degree[a];
  return {
    nodes: readLabels(nodes, settings.label, "label", { texts: names, compare }),
    edges: settings.edgeLabel
      ? readLabels(edges, settings.edgeLabel, "edgeLabel", ofEdges)
      : undefined,
  };
}

function framed(
  { subject, settings, columns, scalesAt }: Figure,
  density: Density,
  aspectRatio?: number,
): { frame: Frame; grid: PanelGrid; scales: FigureScales } {
  const scales = scalesAt(density);
  const frame = new Frame(settings, keysOf(scales), naturalSize(subject, columns, aspectRatio));
  return { frame, grid: gridOf(subject, columns, frame.body), scales };
}

function densityOf({ subject }: Figure, placement: Placement, { panel }: PanelGrid): Density {
  const { positions } = fitInto(panel, { width: 0, height: 0 }, placement);
  const { from, to } = networkOfSites(subject);
  const { x, y } = positions;
  const lengthOf = (edge: number): number =>
    Math.hypot(x[from[edge]] - x[to[edge]], y[from[edge]] - y[to[edge]]);
  const lengths = subject.panels.map(({ edges }) => sum(mapList(edges, lengthOf)));
  return {
    radius: fittingRadius(positions, usualRadius(panel, x.length)),
    edgeLength: largest(lengths) / (panel.width * panel.height),
  };
}

/** How far the largest mark at each site reaches. */
function reachesOf({ sites }: Subject, { size, shape }: FigureScales): Float64Array {
  const reaches = new Float64Array(sites.count);
  sites.groups.forEach((site, row) => {
    reaches[site] = Math.max(reaches[site], size.at(row) * reachOf(shape.at(row)));
  });
  return reaches;
}

/** Room for what stands out beyond the outermost centres: marks, hulls, loops and labels. */
function marginOf(figure: Figure, panel: Size, reaches: Float64Array, { radius }: Density): Size {
  const { from, to } = figure.subject.network;
  const { texts, top } = figure.labelling.nodes;
  const hullRoom = largest(
    figure.outlined.map((each) => hullPadding(each, radius) + FONTS.text.size),
  );
  const hasLoops = from.some((tail, edge) => tail === to[edge]);
  const room = largest(reaches) + Math.max(4, hullRoom, hasLoops ? LOOP_ROOM : 0);
  if (top === 0 || reaches.length > MAX_FULLY_LABELLED_NODES) return { width: room, height: room };
  const widest = largest(texts.map((text) => measureLabel(text, FONTS.heading).size.width));
  const labelRoom = radius + 2 + Math.min(widest, MAX_LABEL_MARGIN * panel.width);
  return { width: Math.max(room, labelRoom), height: Math.max(room, radius + 18) };
}

function scenePanel(
  { subject, outlined, labelling }: Figure,
  index: number,
  { panel: size, origins }: PanelGrid,
  styling: Styling,
  { radius }: Density,
): ScenePanel {
  const panel = subject.panels[index];
  const origin = origins[index];
  const box = {
    left: origin.x,
    top: origin.y,
    right: origin.x + size.width,
    bottom: origin.y + size.height,
  };
  const nodes = nodeMarks(panel, origin, styling);
  const edges = edgeMarks(panel, origin, nodes, styling);
  const { color } = styling.scales;
  const hulls = hullsAround(outlined, nodes, radius, color.key && color.at);
  const marks = { title: panel.title, box, nodes, edges, hulls };
  return { ...marks, labels: placeLabels(marks, labelling) };
}
