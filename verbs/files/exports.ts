export { type CsvOptions, parseCsv, readCsv } from "./tables.js";
