import { CHART_OPTIONS } from "../../render/frame/options.js";
import { type PicturePromise, promisePicture } from "../../render/picture-promise.js";
import { Picture } from "../../render/picture.js";
import { checked, invalid, optional, readOptions, wholeNumber } from "../../src/support/options.js";
import { loadPlots } from "../graph/late-parts.js";
import type { ChartOptions } from "./channels.js";

export interface CombinePicturesOptions extends Omit<ChartOptions, "legend"> {
  /** How many stand in a row: by default up to three, or as many as make a square. */
  columns?: number;
}

const { legend: _, ...OPTIONS } = CHART_OPTIONS;
const picture = checked<Picture>("a Picture", (value) => value instanceof Picture);

/**
 * Sets pictures side by side, each at its own size. They may still be promises.
 * @example await combinePictures([friends.plot(), friends.plotDegreeDistribution()])
 */
export function combinePictures(
  pictures: readonly (Picture | PromiseLike<Picture>)[],
  options?: CombinePicturesOptions,
): PicturePromise {
  return promisePicture("combinePictures", async () => {
    if (!Array.isArray(pictures) || pictures.length === 0) {
      throw invalid("pictures", "a list of one picture or more", pictures);
    }
    const parts = (await Promise.all(pictures)).map((part) =>
      picture(part, "each of the pictures"),
    );
    const settings = readOptions(options, { ...OPTIONS, columns: optional(wholeNumber(1)) });
    return (await loadPlots()).combine(parts, settings);
  });
}
