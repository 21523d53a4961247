export * from "./combine.js";
export * from "./matrices.js";
export * from "./simplify.js";
export * from "./to-frame.js";
