export * from "../build/from-frame.js";
export * from "../build/from-matrix.js";
export type { CombineGraphsOptions } from "./combine.js";
export type { ProjectionOptions } from "./matrices.js";
export type {
  Combine,
  CombineOptions,
  SimplifyOptions,
  ToDirectedOptions,
  ToUndirectedOptions,
} from "./simplify.js";
export type { NamedFrames } from "./to-frame.js";
