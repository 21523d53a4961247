import { writeSavedGraph } from "../saved-graph.js";
import { writeDl } from "./dl.js";
import { writeEdgeList, writeNcol } from "./edge-list.js";
import { writeGexf } from "./gexf.js";
import { writeGml } from "./gml.js";
import { writeGraphml } from "./graphml.js";
import { writeCytoscape, writeGraphology } from "./json-graphs.js";
import { writeMatrixMarket } from "./matrix-market.js";
import { writeMermaid } from "./mermaid.js";
import { writePajek } from "./pajek-writer.js";
import { writeSif } from "./sif.js";

/** Every writer but that of DOT, which draws the graph too. */
export const WRITERS = {
  graphml: writeGraphml,
  gml: writeGml,
  pajek: writePajek,
  sif: writeSif,
  edgelist: writeEdgeList,
  ncol: writeNcol,
  gexf: writeGexf,
  dl: writeDl,
  mtx: writeMatrixMarket,
  graphology: writeGraphology,
  cytoscape: writeCytoscape,
  mermaid: writeMermaid,
  json: writeSavedGraph,
};
