export * from "./tables-out.js";
export * from "./summary.js";
