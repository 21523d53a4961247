// The converters read fonts from files, so a browser's bundle leaves them out.
import { noFiles } from "../../src/platform/files.browser.js";

export { noFiles as toPdf, noFiles as toPng, noFiles as toPostScript, noFiles as withMergedEdges };
