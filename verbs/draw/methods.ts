export * from "./layouts.js";
