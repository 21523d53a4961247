// The formats that are converted from a picture's SVG.
export { withMergedEdges } from "./merged-edges.js";
export { toPdf } from "./pdf.js";
export { toPng } from "./png.js";
export { toPostScript } from "./postscript.js";
