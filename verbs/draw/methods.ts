export * from "./layouts.js";
export * from "./clusters.js";
export * from "./drawing.js";
