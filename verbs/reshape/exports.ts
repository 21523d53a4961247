export * from "./from-frame.js";
export * from "./from-matrix.js";
