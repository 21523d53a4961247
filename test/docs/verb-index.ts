// Writes the manual's index of verbs from the first sentence of each doc comment.
import * as api from "graphverbs";
import * as testing from "graphverbs/testing";
import { EXAMPLES } from "./comments.js";

export const INDEX_PAGE = "docs/verbs.md";

const INTRODUCTION = `# Index of verbs

This page lists every verb and function by family. A name that starts with \`graph.\` or \`series.\` is
a method, and any other name is a function to import. A verb that ends in \`Ws\` works with the
[selection](selecting.md). Your editor shows each one's whole description, with its options and an
example.

<!-- npm run docs:update writes this page from the doc comments. -->
`;

/** A title, the page that explains the family, and the starts of the paths of its files. */
const FAMILIES = [
  ["Making a graph", "building.md", "verbs/build/constructors", "verbs/build/from-"],
  ["Adding and deleting", "building.md", "verbs/build/"],
  ["Generators", "building.md#generators", "verbs/build/generate"],
  ["Frames and matrices", "values.md#frames", "verbs/build/frames", "src/table/"],
  ["Files", "files.md", "verbs/files/"],
  ["Looking at a graph", "selecting.md#asking-without-selecting", "verbs/inspect/"],
  ["Selecting and traversing", "selecting.md", "verbs/select/"],
  ["Attributes", "attributes.md", "verbs/attributes/"],
  [
    "Actions and the cache",
    "attributes.md#actions-and-the-cache",
    "verbs/attributes/actions",
    "verbs/attributes/cache",
  ],
  ["Reshaping", "building.md#reshaping", "verbs/reshape/"],
  ["Paths, order and reach", "paths.md", "verbs/paths/"],
  ["Measures", "analysis.md", "verbs/measures/"],
  ["Subgroups and flows", "analysis.md#communities", "verbs/subgroups/"],
  ["Positions", "positions.md", "verbs/positions/"],
  ["Tests and regressions", "inference.md", "verbs/inference/"],
  ["ERGMs", "ergms.md", "verbs/inference/ergm", "verbs/inference/compare-fits"],
  ["Drawing", "gallery.md", "verbs/draw/", "verbs/attributes/appearance", "src/support/html"],
  ["Series of graphs", "building.md#series", "verbs/build/series"],
  ["Warnings and threads", "limits.md", "src/support/warnings", "src/platform/"],
  ["Graphs for tests", "testing.md", "testing/"],
].map(([title, guide, ...prefixes]) => ({ title, guide, prefixes }));

type Example = (typeof EXAMPLES)[number];

/** The longest prefix wins, so that a file can leave the family of its folder. */
function familyOf({ file, name }: Example) {
  const [best] = FAMILIES.flatMap((family) => family.prefixes.map((prefix) => ({ family, prefix })))
    .filter(({ prefix }) => file.startsWith(prefix))
    .sort((a, b) => b.prefix.length - a.prefix.length);
  if (!best) throw new Error(`${name} has no family: add ${file} to FAMILIES.`);
  return best.family;
}

/** These have methods of results, frames and pictures, some with the name of a verb. */
const OTHER_METHODS = /^(?:verbs\/results\/|verbs\/draw\/frame-plot|render\/)/;

function callOf({ file, name }: Example): string | undefined {
  if (OTHER_METHODS.test(file)) return undefined;
  if (name in api || name in testing) return name;
  if (file === "verbs/build/series.ts") return `series.${name}`;
  return file.startsWith("verbs/") && name in api.Graph.prototype ? `graph.${name}` : undefined;
}

function rowOf(example: Example): string {
  const [sentence] = example.summary.replace(/\{@link (\w+)\}/g, "`$1`").split(/(?<=\.) /);
  return `| \`${callOf(example)}\` | ${sentence.replaceAll("|", "\\|")} |\n`;
}

export function indexText(): string {
  const listed = EXAMPLES.filter(callOf);
  const sections = FAMILIES.map((family) => {
    const rows = listed.filter((example) => familyOf(example) === family).map(rowOf);
    const guide = `The manual has [more on these](${family.guide}).`;
    return `## ${family.title}\n\n${guide}\n\n| Call | What it does or gives |\n| --- | --- |\n${rows.join("")}`;
  });
  return [INTRODUCTION, ...sections].join("\n");
}
