export * from "./betweenness.js";
export * from "./components.js";
export * from "./connectivity.js";
export * from "./degrees.js";
export * from "./influence.js";
