// Puts in every verb, and all else that the core leaves out.
import { readEdgeRows } from "../../src/formats/edges/edge-rows.js";
import { anyEdgeRows } from "../../src/formats/edges/edge-table.js";
import { filePath } from "../../src/formats/paths.js";
import { backupPath } from "../../src/formats/saved/backups.js";
import { writeSavedGraph } from "../../src/formats/saved/saved-graph.js";
import { readCsvTable } from "../../src/formats/read-files.js";
import { tableFile } from "../../src/formats/tables/table-input.js";
import { writeWholeNow } from "../../src/platform/files.js";
import "../draw/frame-plot.js";
import { attach } from "./attach.js";
import { backups } from "./commit.js";
import * as methods from "./methods.js";

attach(methods);
tableFile.call = (path, name) => readCsvTable(filePath(path, name));
anyEdgeRows.call = (input, name) => readEdgeRows(input, name, {}, true);
backups.call = (record, folder) =>
  writeWholeNow(backupPath(record, folder), writeSavedGraph(record));
