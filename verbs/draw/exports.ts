export {
  type FontSource,
  Picture,
  type PictureFileType,
  type PictureOptions,
  type SavePictureOptions,
} from "../../render/picture.js";
export type { LayoutName } from "../../src/algorithms/layouts/layout.js";
export type { LayoutOptions } from "./layouts.js";
export type { ClusterAttributes } from "../../render/dot/attributes.js";
export type { Backend, Engine } from "../../render/dot/graphviz.js";
export type { DotOptions, RenderOptions } from "./drawing.js";
export { grViz, type GrVizOptions } from "./gr-viz.js";
