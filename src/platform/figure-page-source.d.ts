/** The text of the script of a figure's page. scripts/build.mjs writes the module. */
declare const source: string;
export default source;
