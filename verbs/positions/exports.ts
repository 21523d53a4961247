export * from "./blockmodel.js";
export * from "./interaction-graph.js";
export * from "./maps.js";
export type {
  BlockMatrixOptions,
  FitBlockmodelOptions,
  PlotMatrixOptions,
  StructuralEquivalenceOptions,
} from "./blocks.js";
