// A worker's entry must be JavaScript. This one serves in Node and in a browser.
import { instance } from "@viz-js/viz";

/**
 * Each job gets a fresh Graphviz, so that one that breaks down cannot spoil the next.
 * @param {{ dot: string, engine: string }} job
 */
export default async function draw({ dot, engine }) {
  return (await instance()).render(dot, { engine, format: "svg" });
}
