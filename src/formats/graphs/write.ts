import { writeEdgeList, writeNcol } from "../edges/write.js";
import { writeCytoscape, writeGraphology } from "../json/write.js";
import { writeDl } from "../lines/dl-writer.js";
import { writeMatrixMarket } from "../lines/matrix-market.js";
import { writePajek } from "../lines/pajek-writer.js";
import { writeSif } from "../lines/sif.js";
import { writeSavedGraph } from "../saved/saved-graph.js";
import { writeGexf } from "../xml/gexf-writer.js";
import { writeGraphml } from "../xml/graphml-writer.js";
import { writeGml } from "./gml-writer.js";

/** Every writer but those of DOT and Mermaid, which draw the graph. */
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
  json: writeSavedGraph,
};
