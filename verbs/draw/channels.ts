// The forms in which a plot's channels are given.
import type { PaletteName } from "../../render/colour/palettes.js";
import type { PictureOptions } from "../../render/picture.js";
import type { ScaleType } from "../../render/scales/channel.js";
import type { ShapeName } from "../../render/symbols.js";
import type { DataFrame, Present } from "../../src/table/data-frame.js";
import type { TitleOptions } from "../graph/measure-options.js";

/** The options of every figure and chart. */
export interface ChartOptions extends TitleOptions, PictureOptions {
  /** A note below the picture. */
  caption?: string;
  /** `false` leaves out the legends. */
  legend?: boolean;
}

/**
 * A value for each row: a column's name, a function of the row, a frame of `id` and one measure,
 * `Communities`, or a list in the order of the rows.
 */
export type ChannelValue<R> =
  | (keyof R & string)
  | ((row: Present<R>) => unknown)
  | DataFrame<{ id: number }>
  | { readonly membership: DataFrame<{ id: number }> }
  | readonly unknown[];

/** The long form of a channel. */
export interface ChannelScale<R, Look> {
  value: ChannelValue<R>;
  /** The heading of its legend: by default, the name of its column. */
  title?: string;
  /** By default numbers are `"linear"`, or as colours `"diverging"` if they have both signs. */
  type?: ScaleType;
  /**
   * The categories to show, in order; or the ends of a continuous scale, and perhaps its middle.
   */
  domain?: readonly unknown[];
  /** The colours or shapes to use; or the least and the greatest radius, width or opacity. */
  range?: readonly Look[];
}

/** Colours by some values, or one colour by its code. */
export type ColorChannel<R> =
  | ChannelValue<R>
  | `#${string}`
  | (ChannelScale<R, string> & { palette?: PaletteName | readonly string[] });

/** Sizes, widths or opacities by some values, or one for all. Radii and widths are in pixels. */
export type MagnitudeChannel<R> = ChannelValue<R> | number | ChannelScale<R, number>;

/** Shapes by some categories. */
export type ShapeChannel<R> = ChannelValue<R> | ChannelScale<R, ShapeName>;

/** The texts of labels, or whether there are any. */
export type LabelChannel<R> =
  | ChannelValue<R>
  | boolean
  | {
      value?: ChannelValue<R>;
      /** Labels only this many of the first rows. */
      top?: number;
      /** Rows with higher values come first: by default, those with the largest marks. */
      priority?: ChannelValue<R>;
    };
