import draw from "./graphviz-worker.js";

addEventListener("message", ({ data }) => {
  draw(data).then(postMessage, reportError);
});
