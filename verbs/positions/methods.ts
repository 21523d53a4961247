export * from "./blocks.js";
