import "./verbs/graph/attach-core.js";

export { GraphError } from "./src/support/errors.js";
export { html } from "./src/support/html.js";
export { onWarning } from "./src/support/warnings.js";
export { DataFrame } from "./src/table/data-frame.js";
export { createGraph } from "./verbs/build/constructors.js";
export { dataFrame } from "./verbs/build/data-frame.js";
export { Graph } from "./verbs/graph/graph.js";
