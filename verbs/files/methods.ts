export * from "./writing.js";
