// The playground is in a worker already, and has no file from which to start another.
export { default as runInWorker } from "../../../src/platform/graphviz/graphviz-worker.js";
export { runInstalled } from "../../../src/platform/graphviz/graphviz.browser.js";
