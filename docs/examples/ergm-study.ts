// Do friends of friends become friends, beyond what grade and club explain?
// The school is made up: its 60 pupils' friendships were drawn from an ERGM.
import { mkdirSync, writeFileSync } from "node:fs";
import { compareFits, graphFromDataFrame, readCsv } from "graphverbs";

const data = (name: string) => new URL(`data/${name}`, import.meta.url);
const pupils = readCsv<{ name: string; grade: number; club: string }>(data("pupils.csv"));
const friendships = readCsv<{ from: string; to: string }>(data("pupil-friendships.csv"));
const school = graphFromDataFrame(friendships, { directed: false, vertices: pupils });
mkdirSync("output", { recursive: true });

// 1. The graph is far more clustered than random graphs with as many edges.
const cug = school.cugTest((graph) => graph.getTransitivity(), { condition: "edges", seed: 1 });
console.log(cug);
await cug.plot({ title: "Transitivity by chance" }).save("output/transitivity.svg");

// 2. Ties within grades and clubs would make triangles too, so they get a model of their own.
const homophily = await school.fitErgm((t) => [
  t.edges(),
  t.nodematch("grade"),
  t.nodematch("club"),
]);
console.log(homophily);

// 3. Shared friends still raise the odds of a tie.
const closure = await school.fitErgm(
  (t) => [t.edges(), t.nodematch("grade"), t.nodematch("club"), t.gwesp(0.25)],
  { seed: 1 },
);
console.log(closure);
console.log(closure.diagnostics());
await closure.diagnostics().plot().save("output/chains.svg");

// 4. Only the second model draws graphs with the observed numbers of shared partners.
for (const [name, fit] of Object.entries({ homophily, closure })) {
  const gof = await fit.gof({ seed: 1 });
  console.log(`${name}\n${gof.espartners.head(4).toString()}`);
  await gof.plot({ title: `Goodness of fit: ${name}` }).save(`output/gof-${name}.svg`);
}

// 5. The table and the figure for the paper. Each model fits far better than the one before.
const baseline = await school.fitErgm((t) => [t.edges()]);
const models = compareFits({ baseline, homophily, closure });
writeFileSync("output/models.tex", models.toLatex());
await models.plot({ title: "What makes a friendship" }).save("output/estimates.svg");
console.log(models);
