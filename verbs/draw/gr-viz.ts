import {
  type Backend,
  BACKENDS,
  type Engine,
  ENGINES,
} from "../../render/dot/graphviz/engine-names.js";
import { type PicturePromise, promisePicture } from "../../render/picture-promise.js";
import { Picture, PICTURE_OPTIONS, type PictureOptions } from "../../render/picture.js";
import { oneOf, optional, readOptions, text } from "../../src/support/options.js";
import { loadPlots } from "../graph/late-parts.js";

export interface GrVizOptions extends PictureOptions {
  /** The engine, where the text has no `layout` attribute: `"dot"` by default. */
  engine?: Engine;
  /** `"system"` runs an installed Graphviz; `"wasm"`, the default, the one inside the package. */
  backend?: Backend;
}

/**
 * Draws a DOT text as it stands.
 * @example await grViz("digraph { rankdir = LR; plan -> build -> ship }")
 */
export function grViz(dot: string, options?: GrVizOptions): PicturePromise {
  return promisePicture("grViz", async () => {
    const source = text(dot, "dot").replace(/^\uFEFF/, "");
    const settings = readOptions(options, {
      engine: optional(oneOf(ENGINES)),
      backend: optional(oneOf(BACKENDS)),
      ...PICTURE_OPTIONS,
    });
    const { svgOfDot } = await loadPlots();
    return new Picture({ ...settings, svg: await svgOfDot(source, settings), dot: source });
  });
}
