export type { ErgmMethod, ErgmTermination } from "../../src/ergm/choices.js";
export type { GofStatistic } from "../../src/ergm/goodness.js";
export type { ErgmGraphView } from "../../src/ergm/terms/custom.js";
export type { CugCondition } from "../../src/stats/permutation/null-graphs.js";
export { ErgmDiagnostics, type ErgmMixing } from "../results/ergm-diagnostics.js";
export { type ErgmCoefficient, ErgmFit } from "../results/ergm-fit.js";
export type { ErgmGof, GofPlotOptions, GofReport, GofRow } from "./ergm/gof.js";
export type {
  AnnealErgmOptions,
  ErgmConstraints,
  ErgmControl,
  ErgmFitGofOptions,
  ErgmModelOptions,
  ErgmRunOptions,
  ErgmSamplerControl,
  ErgmSchedule,
  ErgmStatsOptions,
  FitErgmOptions,
  GofErgmOptions,
  SimulateErgmOptions,
} from "./ergm/options.js";
export { ErgmSimulation } from "./ergm/simulation.js";
export type {
  CovariateOptions,
  CustomTerm,
  DecayOptions,
  ErgmFormula,
  ErgmTerm,
  ErgmTerms,
} from "./ergm/terms.js";
export type { PermutationOptions, Relation } from "./inputs.js";
export { lmperm } from "./lmperm.js";
export type { NetworkRegressionOptions, NullHypothesis } from "./network-regressions.js";
export { PermutationTest } from "../results/permutation-test.js";
export type { CugOptions, DyadicCovariate, QapOptions } from "./permutation-tests.js";
export {
  LinearFit,
  type LmpermCoefficient,
  LogisticFit,
  type NetworkCoefficient,
  type RegressionFit,
} from "../results/regression-fit.js";
