export * from "./ergms.js";
export * from "./network-regressions.js";
export * from "./permutation-tests.js";
