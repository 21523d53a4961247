/** The text of vis-network's standalone script. scripts/build.mjs writes the module. */
declare const source: string;
export default source;
