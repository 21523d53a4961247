// The converters read fonts from files, so a browser's bundle leaves them out.
import { noFiles } from "./files.browser.js";

export { noFiles as loadBidi, noFiles as loadFontkit, noFiles as loadPdfKit, noFiles as runResvg };
