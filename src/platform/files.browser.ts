import { GraphError } from "../support/errors.js";

export function noFiles(): never {
  const wayOut = "Use parseGraph, parseCsv, formatGraph, or a picture's svg and html.";
  throw new GraphError("unavailable", `a browser has no file system. ${wayOut}`);
}

export {
  noFiles as pathInFolder,
  noFiles as pathOfUrl,
  noFiles as readBytes,
  noFiles as readBytesAt,
  noFiles as readPackageFile,
  noFiles as sizeOfFile,
  noFiles as writeWhole,
  noFiles as writeWholeNow,
};
