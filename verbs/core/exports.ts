export {
  createGraph,
  type CreateGraphOptions,
  createRandomGraph,
  type CreateRandomGraphOptions,
  type GraphOptions,
} from "./constructors.js";
export * from "./frames.js";
export * from "./series.js";
