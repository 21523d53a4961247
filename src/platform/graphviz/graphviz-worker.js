// A worker's entry must be JavaScript. This one serves in Node and in a browser.
import { instance } from "@viz-js/viz";

/**
 * Each job gets a fresh Graphviz, so that one that breaks down cannot spoil the next.
 * @param {import("./graphviz.js").GraphvizJob} job
 */
export default async function draw({ dot, engine, images }) {
  return (await instance()).render(dot, { engine, images, format: "svg" });
}
