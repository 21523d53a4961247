// A user's script. It is valid JavaScript too, once the lines that end in "// types" are gone.
import { readFileSync } from "node:fs";
import { createGraph } from "graphverbs";

export const graph = createGraph({ directed: false })
  .addGnmGraph(16, 22, { seed: 1, nodeData: { age: (node) => 20 + node.id } })
  .joinNodeAttrs((given) => given.getPagerank());
export const ages: number[] = graph.getNodeAttrs("age", { skipMissing: true }); // types
// @ts-expect-error: no such attribute // types
export const mistake = () => graph.selectNodes((node) => node.agee > 3); // types

for (const name of ["graph.svg", "graph.png", "graph.pdf", "graph.html"]) {
  await graph.exportGraph(name, name.endsWith("html") ? { output: "visNetwork" } : {});
  console.log(name, readFileSync(name).length > 1000);
}

const fit = await graph.fitErgm((t) => [t.edges(), t.gwesp(0.25)], { threads: 2, seed: 1 });
console.log("converged", fit.converged);
