/** The text of vis-network's standalone script. scripts/embed-vis-network.js writes the module. */
declare const source: string;
export default source;
