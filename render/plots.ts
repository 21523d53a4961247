// The charts, figures and diagrams, which verbs reach through `loadPlots`.
export { plotBlocks } from "./charts/blocked-matrix.js";
export { plotCoefficients } from "./charts/coefficients.js";
export { plotChains } from "./charts/mcmc-traces.js";
export { plotShares } from "./charts/degree-distribution.js";
export { plotDendrogram } from "./charts/dendrogram.js";
export { plotGoodness } from "./charts/goodness-of-fit.js";
export { plotNulls } from "./charts/null-distribution.js";
export { plotPoints } from "./charts/point-map.js";
export { plotScree } from "./charts/scree.js";
export { plotFrame } from "./charts/tables/plot-frame.js";
export { plotCohesion, plotCommunities, plotGraph, plotSeries } from "./figure/plots.js";
export { combine } from "./frame/combine.js";
export { drawRecord } from "./dot/diagram.js";
export { svgOfDot } from "./dot/graphviz/graphviz.js";
