// A table knows nothing of drawing, so its `plot` is attached from here.
import { type PicturePromise, promisePicture } from "../../render/picture-promise.js";
import { DataFrame } from "../../src/table/data-frame.js";
import type { Row } from "../../src/table/values.js";
import { defineMethod } from "../graph/attach.js";
import { loadPlots } from "../graph/late-parts.js";
import type {
  ChannelScale,
  ChannelValue,
  ChartOptions,
  ColorChannel,
  LabelChannel,
  MagnitudeChannel,
  ShapeChannel,
} from "./channels.js";

/** The values along an axis. */
export type AxisChannel<R> = ChannelValue<R> | Omit<ChannelScale<R, never>, "range">;

export interface FramePlotOptions<R = Row> extends ChartOptions {
  /** By default, the frame's one measure. */
  x?: AxisChannel<R>;
  y?: AxisChannel<R>;
  color?: ColorChannel<R>;
  /** For a scatter plot. */
  size?: MagnitudeChannel<R>;
  /** For a scatter plot. */
  shape?: ShapeChannel<R>;
  /** For a scatter plot: none by default. `true` shows the IDs. */
  label?: LabelChannel<R>;
}

declare module "../../src/table/data-frame.js" {
  interface DataFrame<R extends object> {
    /**
     * Charts the table: a scatter plot of two numbers, a histogram of one column, or box plots of a
     * number by a group. Rows without a finite number on an axis are left out.
     * @example await friends.getNodeDf().plot({ x: "team", y: "age" })
     */
    plot<Own extends object>(
      this: DataFrame<Own>,
      options?: FramePlotOptions<NoInfer<Own>>,
    ): PicturePromise;
  }
}

function plot(this: DataFrame, options?: FramePlotOptions): PicturePromise {
  return promisePicture("plot", async () => (await loadPlots()).plotFrame(this, options));
}

defineMethod(DataFrame.prototype, "plot", plot);
