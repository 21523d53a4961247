// What runs Markov chains, which verbs reach through `loadErgm`.
export { anneal } from "../../../src/ergm/sampling/anneal.js";
export { runFit, warnOfIdleOptions } from "./fitting.js";
export { runFitGof, runGof } from "./gof.js";
export { runPrediction } from "./prediction.js";
export { runSimulation } from "./simulation.js";
