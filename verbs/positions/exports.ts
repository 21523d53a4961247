export * from "../results/blockmodel.js";
export * from "./interaction-graph.js";
export * from "./mds.js";
export type {
  BlockMatrixOptions,
  FitBlockmodelOptions,
  PlotMatrixOptions,
  StructuralEquivalenceOptions,
} from "./blocks.js";
