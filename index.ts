import "./verbs/graph/attach.js";

export type { PaletteName } from "./render/colour/palettes.js";
export type { AttrTheme } from "./render/dot/themes.js";
export type { SetOp } from "./selections/selection.js";
export type { Direction } from "./src/record/network.js";
export { GraphError, type GraphErrorCode } from "./src/support/errors.js";
export { html, type Html } from "./src/support/html.js";
export type { Progress, ProgressOptions } from "./src/platform/progress.js";
export type { AttrType } from "./src/record/record.js";
export type { WeightOptions } from "./src/record/weights.js";
export type { BlockType } from "./src/stats/positions/block-errors.js";
export type { Aggregate } from "./src/table/aggregate.js";
export type { CombineMethod } from "./src/table/combine-rows.js";
export { DataFrame, type Present } from "./src/table/data-frame.js";
export { Matrix, matrix, type MatrixInput, type MatrixNames } from "./src/table/matrix.js";
export { type TableInput } from "./src/formats/read-table.js";
export { dataFrame } from "./verbs/build/frames.js";
export type { Row } from "./src/table/values.js";
export { type GraphWarning, type GraphWarningCode, onWarning } from "./src/support/warnings.js";
export * from "./verbs/analysis/exports.js";
export type { EdgeEnds, Measure } from "./verbs/graph/arguments.js";
export * from "./verbs/core/exports.js";
export * from "./verbs/draw/exports.js";
export * from "./verbs/files/exports.js";
export { Graph, type SelectionState } from "./verbs/graph/graph.js";
export * from "./verbs/inference/exports.js";
export type {
  EdgeAes,
  NewEdgeOptions,
  NewNodeOptions,
  NewRowOptions,
  NodeAes,
} from "./verbs/graph/new-rows.js";
export * from "./verbs/positions/exports.js";
export * from "./verbs/reshape/exports.js";
export type {
  EdgeAttr,
  EdgeBase,
  EdgeCondition,
  EdgeRow,
  Edges,
  NodeAttr,
  NodeBase,
  NodeCondition,
  NodeName,
  NodeRow,
  Nodes,
  PerRow,
  Selected,
  Stored,
  StoredEdge,
  StoredNode,
} from "./verbs/graph/types.js";
