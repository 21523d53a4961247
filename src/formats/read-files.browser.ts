// A browser has no files, so its bundle has the readers only if the page parses text.
import { noFiles } from "../platform/files.browser.js";

export {
  noFiles as edgesInFile,
  noFiles as matrixInFile,
  noFiles as readCsvTable,
  noFiles as savedRecordIn,
};
