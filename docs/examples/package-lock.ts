// In what order can a project's packages be built, and which of them need each other?
// Give it the path of a package-lock.json, or let it read this project's own.
import { mkdirSync, readFileSync } from "node:fs";
import { createGraph } from "graphverbs";

const KINDS = [
  "dependencies",
  "devDependencies",
  "optionalDependencies",
  "peerDependencies",
] as const;
const MOST_DRAWN = 24;

type Entry = { name?: string; version?: string; link?: boolean; resolved?: string } & {
  [Kind in (typeof KINDS)[number]]?: Record<string, string>;
};

const file = process.argv[2] ?? new URL("../../package-lock.json", import.meta.url);
const lock = JSON.parse(readFileSync(file, "utf8")) as { packages?: Record<string, Entry> };
if (!lock.packages) throw new Error("The lock file is too old. Write it with npm 7 or later.");

// A package is known by its folder, since two versions of it may be installed.
const entries = new Map(Object.entries(lock.packages));
const installed = [...entries].filter(([, entry]) => !entry.link);
const ids = new Map(installed.map(([folder], at) => [folder, at + 1]));

/** Looks in the folder's own node_modules, then in those above it, and follows a link. */
function resolve(name: string, folder: string): number | undefined {
  const steps = folder === "" ? [] : folder.split("/");
  for (let depth = steps.length; depth >= 0; depth--) {
    const place = [...steps.slice(0, depth), "node_modules", name].join("/");
    const entry = entries.get(place);
    if (entry) return ids.get(entry.link ? entry.resolved! : place);
  }
  return undefined;
}

const nameOf = (folder: string, entry: Entry) =>
  entry.name ?? (folder.split("node_modules/").at(-1) || "the project");
const names = installed.map(([folder, entry]) => nameOf(folder, entry));
const labels = installed.map(([, { version }], at) =>
  names.indexOf(names[at]) === names.lastIndexOf(names[at]) ? names[at] : `${names[at]}@${version}`,
);

// An edge leads from a package to one that it needs. An optional one may not be installed.
const needs = installed.flatMap(([folder, entry], at) =>
  KINDS.flatMap((rel) =>
    Object.keys(entry[rel] ?? {}).flatMap((name) => {
      const to = resolve(name, folder);
      return to === undefined ? [] : [{ from: at + 1, to, rel }];
    }),
  ),
);
const packages = createGraph({
  nodesDf: { label: labels },
  edgesDf: needs,
}).transformToSimpleGraph();
console.log(`${packages.countNodes()} packages, ${packages.countEdges()} dependencies`);

const cycles = packages.findCycles({ maxEdges: 6 });
console.log(`\nCycles of up to six packages: ${cycles.length}`);
for (const cycle of cycles.slice(0, 10)) {
  console.log(`  ${[...cycle.labels, cycle.labels[0]].join(" → ")}`);
}

// Packages that need each other are built together, and what is needed comes first.
const units = packages.transformToCondensation().mutateNodeAttrs({
  label: ({ members }) =>
    members
      .slice(0, 3)
      .map((id) => labels[id - 1])
      .join(" + ") + (members.length > 3 ? " + …" : ""),
});
const stages = units.revEdgeDir().getTopologicalLayers();
console.log("\nThe build order. The packages of one stage can be built side by side:");
stages.forEach((stage, at) => {
  const rest = stage.length > 4 ? ` and ${stage.length - 4} more` : "";
  console.log(`  ${at + 1}. ${units.getLabels(stage.slice(0, 4)).join(", ")}${rest}`);
});
console.log(`\nThe longest chain: ${units.findLongestPath()?.labels.join(" → ")}`);

// The picture has the packages that bring in the most, without the edges that others imply.
const weighed = units.mutateNodeAttrs({
  needs: ({ members }) => packages.getDescendants(members).length,
  kind: ({ members }) => (members.length > 1 ? "a cycle" : "one package"),
});
const heaviest = weighed.getNodeDf().sortBy("needs", { descending: true }).head(MOST_DRAWN);
const picture = await weighed
  .selectNodesById(heaviest.column("id"))
  .transformToSubgraphWs()
  .transformToTransitiveReduction()
  .plot({
    layout: "layered",
    label: { top: MOST_DRAWN },
    width: 1400,
    height: 900,
    size: { value: "needs", title: "Packages needed" },
    color: { value: "kind", title: "Built as", domain: ["one package", "a cycle"] },
    title: `The ${heaviest.length} packages that need the most`,
  });
mkdirSync("output", { recursive: true });
await picture.save("output/package-lock.png");
