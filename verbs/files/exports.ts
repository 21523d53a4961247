export type { GraphFileType, ReadableFileType } from "../../src/formats/graphs/file-types.js";
export {
  importGraph,
  type ImportGraphOptions,
  type LoadedGraph,
  openGraph,
  type OpenGraphOptions,
  parseGraph,
  type ParseGraphOptions,
} from "./reading.js";
export { type CsvOptions, parseCsv, readCsv } from "./tables.js";
export type { ExportCsvOptions, ExportOptions, SaveGraphOptions } from "./writing.js";
