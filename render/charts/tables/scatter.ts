import { clamp, largest } from "../../../src/numeric/vectors.js";
import type { ChartSettings } from "../../frame/options.js";
import type { Picture } from "../../picture.js";
import type { Channel } from "../../scales/channel.js";
import { readMagnitude } from "../../scales/magnitude.js";
import type { Scale } from "../../scales/scale.js";
import { readShapeScale } from "../../scales/shape.js";
import { reachOf } from "../../symbols.js";
import { readLabels } from "../../text/labels.js";
import { chart, type PlotArea } from "../chart.js";
import { dotsMarkup } from "../dots.js";
import { PANEL } from "../panels.js";
import { numberAxis } from "./axes.js";

interface ScatterSettings extends ChartSettings {
  readonly size?: unknown;
  readonly shape?: unknown;
  readonly label?: unknown;
}

export function plotScatter(
  xChannel: Channel,
  yChannel: Channel,
  color: Scale<string>,
  settings: ScatterSettings,
): Promise<Picture> {
  const { rows } = xChannel;
  const x = numberAxis(xChannel);
  const y = numberAxis(yChannel);
  const usual = clamp(60 / Math.sqrt(rows.ids.length), 1.2, 4.5);
  const size = readMagnitude(
    rows,
    settings.size,
    "size",
    "radius",
  )({ usual, min: usual / 2, max: 3.5 * usual });
  const shape = readShapeScale(rows, settings.shape);
  // Of equal marks, those that lie farthest out are labelled first.
  const reach = (row: number): number =>
    (x.numbers[row] - x.min) / (x.max - x.min || 1) +
      (y.numbers[row] - y.min) / (y.max - y.min || 1) || 0;
  const labels = readLabels(rows, settings.label ?? false, "label", {
    texts: () => rows.ids.map(String),
    compare: (a, b) => size.at(b) - size.at(a) || reach(b) - reach(a),
  });
  const overlay = ({ box, project }: PlotArea): string => {
    const dots = rows.ids.map((_, row) => {
      if (Number.isNaN(x.numbers[row] + y.numbers[row])) return undefined;
      const look = {
        color: color.at(row),
        radius: size.at(row),
        shape: shape.at(row),
        opacity: 0.8,
      };
      return { ...project(x.numbers[row], y.numbers[row]), ...look };
    });
    return dotsMarkup(dots, box, labels);
  };
  const inset = 8 + largest(rows.ids.map((_, row) => size.at(row) * reachOf(shape.at(row))));
  const spec = {
    ...PANEL,
    width: 640,
    height: 460,
    x: x.scale,
    y: y.scale,
    grid: true,
    inset,
    overlay,
  };
  return chart(
    () => spec,
    settings,
    [color, shape, size].flatMap(({ key }) => key ?? []),
  );
}
