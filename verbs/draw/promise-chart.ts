import { CHART_OPTIONS, type ChartSettings } from "../../render/frame/options.js";
import { type PicturePromise, promisePicture } from "../../render/picture-promise.js";
import type { Picture } from "../../render/picture.js";
import { type OptionsOf, type Reader, readOptions } from "../../src/support/options.js";
import { loadPlots } from "../graph/late-parts.js";

type Plots = Awaited<ReturnType<typeof loadPlots>>;

/** Runs a public call that draws a chart, with the options of all charts and some of its own. */
export function promiseChart<Readers extends Record<string, Reader<unknown>>>(
  verb: string,
  options: unknown,
  readers: Readers,
  draw: (plots: Plots, settings: ChartSettings & OptionsOf<Readers>) => Promise<Picture>,
): PicturePromise {
  return promisePicture(verb, async () => {
    const settings = readOptions(options, { ...CHART_OPTIONS, ...readers });
    return draw(await loadPlots(), settings as ChartSettings & OptionsOf<Readers>);
  });
}
