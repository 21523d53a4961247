export {
  type FontSource,
  Picture,
  type PictureFileType,
  type PictureOptions,
  type SavePictureOptions,
} from "../../render/picture.js";
export type { LayoutName } from "../../src/algorithms/layouts/layout.js";
export type { LayoutOptions } from "./layouts.js";
