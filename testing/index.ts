/**
 * Arbitraries of graphs for fast-check, which must be installed to use them.
 * @module graphverbs/testing
 */
export * from "./arbitraries.js";
