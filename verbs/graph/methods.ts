// Every export here becomes a method of Graph.
export * from "../core/methods.js";
export * from "../draw/methods.js";
export * from "../files/methods.js";
export * from "../analysis/methods.js";
export * from "../inference/methods.js";
export * from "../reshape/methods.js";
export * from "../positions/methods.js";
