import "./verbs/attach.js";

export { GraphError, type GraphErrorCode } from "./src/errors.js";
export { html, type Html } from "./src/html.js";
export { DataFrame } from "./src/table/data-frame.js";
export { Matrix, matrix } from "./src/table/matrix.js";
export { dataFrame } from "./src/table/read-table.js";
export { type GraphWarning, type GraphWarningCode, onWarning } from "./src/warnings.js";
export * from "./verbs/core/exports.js";
export * from "./verbs/reshape/exports.js";
export { Graph } from "./verbs/graph.js";
export * from "./verbs/analysis/exports.js";
export * from "./verbs/draw/exports.js";
export * from "./verbs/files/exports.js";
export * from "./verbs/inference/exports.js";
export * from "./verbs/positions/exports.js";
