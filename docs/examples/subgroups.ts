// Who works with whom in an invented workshop? An edge's weight counts two members' joint projects.
import { mkdirSync } from "node:fs";
import { compareCommunities, hclust, importGraph } from "graphverbs";

const workshop = importGraph(new URL("data/workshop.gml", import.meta.url));
const namesOf = (ids: number[]) => workshop.getNodeAttrs("label", { nodes: ids }).join(", ");

console.log("Cliques of four or more:");
for (const clique of workshop.getMaxCliques({ minSize: 4 })) console.log(`  ${namesOf(clique)}`);

console.log("\nBlocks that hold together when any two members leave:");
for (const { nodes, cohesion } of workshop.getCohesiveBlocks()) {
  if (cohesion > 2) console.log(`  cohesion ${cohesion}: ${namesOf(nodes)}`);
}
console.log(`\nOthers are cut off without: ${namesOf(workshop.getArticulationPoints())}`);

console.log("\nDo the communities follow the crafts?");
const crafts = workshop.getNodeAttrs("craft").map(String);
for (const method of ["edgeBetweenness", "walktrap", "leadingEigenvector", "leiden"] as const) {
  const found = workshop.findCommunities(method, { seed: 1 });
  const agreement = compareCommunities(found, crafts, "adjustedRand").toFixed(2);
  const quality = `modularity ${found.modularity.toFixed(3)}, agreement ${agreement}`;
  console.log(`  ${method}: ${found.sizes.length} groups, ${quality}`);
}

// Joint projects are strengths, so a measure that would read them as distances must ignore them.
const brokers = workshop
  .joinNodeAttrs((graph) => graph.getBetweenness({ weightsAttr: false, normalized: true }))
  .getNodeDf()
  .sortBy("betweenness", { descending: true })
  .select("label", "craft", "betweenness");
console.log(`\nThe brokers:\n${brokers.head(4).toString()}`);

const circles = workshop.findCommunities("walktrap");
const steps = hclust(workshop.getDistances({ weightsAttr: false }), { method: "average" });
const pictures = {
  communities: await circles.plot({ title: "Working circles" }),
  "community-tree": await circles.dendrogram.plot({ title: "How the circles merge" }),
  "distance-tree": await steps.plot({ k: 4, title: "Members by the steps between them" }),
  blocks: await workshop.plotCohesiveBlocks({ title: "Cohesive blocks" }),
  "block-tree": await workshop.plotCohesiveBlocks({ hierarchy: true }),
  degrees: await workshop.plotDegreeDistribution({ title: "Partners per member" }),
};
mkdirSync("output", { recursive: true });
for (const [name, picture] of Object.entries(pictures)) {
  await picture.save(`output/subgroups-${name}.png`);
}
