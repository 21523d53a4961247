export * from "./blockmodel.js";
export * from "./interaction-graph.js";
export * from "./maps.js";
