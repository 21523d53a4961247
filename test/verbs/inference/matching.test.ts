import {
  createGraph,
  interactionGraph,
  matrix,
  type MatchOptions,
  type Relation,
} from "graphverbs";
import { expect, test } from "vitest";
import { friends, graph as advice } from "../../docs/samples.js";
import { errorOf, takeWarnings } from "../../support.js";
import { statsOf, tiny } from "./fixtures.js";

const labels = advice.getNodeDf().column("label") as string[];
const other = tiny(6, "12 23 32 45 16 64 25 53", true).setNodeAttrs("label", labels);
const cells = other.getAdjMatrix().toArray();
const backwards = createGraph({
  nodesDf: other.getNodeDf().toRows().toReversed(),
  edgesDf: other.getEdgeDf(),
});

const USES: Record<string, (relation: Relation, options?: MatchOptions) => unknown> = {
  gcor: (relation, options) => advice.gcor(relation, options),
  qapTest: (relation, options) =>
    advice.qapTest(relation, { reps: 5, seed: 1, ...options }).replicates,
  "qapTest with a statistic": (relation, options) =>
    advice.qapTest(relation, {
      reps: 5,
      seed: 1,
      statistic: (a, b) => a.gcor(b, { matchBy: "position" }),
      ...options,
    }).replicates,
  netlm: (x, options) =>
    advice.netlm({ x }, { reps: 5, seed: 1, ...options }).coefficients.toRows(),
  netlogit: (x, options) =>
    advice.netlogit({ x }, { nullHypothesis: "classical", ...options }).deviance,
  edgecov: (relation, options) => statsOf(advice, (t) => t.edgecov(relation, options)),
};

test.each(Object.entries(USES))("%s pairs nodes by label, where they have labels", (_, use) => {
  const expected = use(cells);
  const columnsBackwards = matrix(
    cells.map((row) => row.toReversed()),
    { rowNames: labels, columnNames: labels.toReversed() },
  );
  const rowNamesAlone = matrix(backwards.getAdjMatrix().toArray(), {
    rowNames: labels.toReversed(),
  });
  for (const relation of [backwards, backwards.getAdjMatrix(), columnsBackwards, rowNamesAlone]) {
    expect(use(relation)).toEqual(expected);
    expect(use(relation, { matchBy: "label" })).toEqual(expected);
  }
  expect(use(backwards, { matchBy: "position" })).toEqual(use(backwards.getAdjMatrix().toArray()));
  expect(use(backwards, { matchBy: "position" })).not.toEqual(expected);

  const misspelt = other.setNodeAttrs("label", labels.with(2, "Si"));
  for (const relation of [misspelt, misspelt.getAdjMatrix()]) {
    expect(use(relation)).toEqual(expected);
    expect(takeWarnings()).toEqual([
      { code: "guessed", message: expect.stringMatching(/lacks the graph's "Cy".*by position/) },
    ]);
    expect(errorOf(() => use(relation, { matchBy: "label" })).message).toMatch(/"Cy"/);
  }
  expect(errorOf(() => use(cells, { matchBy: "label" })).message).toMatch(/has no names/);
});

test("numbers in place of names pair by position without a word, and repeated names with one", () => {
  const numbered = tiny(6, "12 23 32 45 16 64 25 53", true);
  for (const relation of [numbered, numbered.getAdjMatrix()]) {
    expect(advice.gcor(relation)).toBe(advice.gcor(cells));
  }
  expect(numbered.gcor(other)).toBeCloseTo(1, 12);
  const twins = labels.with(0, "Bo");
  const graph = advice.setNodeAttrs("label", twins);
  expect(graph.gcor(other.setNodeAttrs("label", twins))).toBe(advice.gcor(cells));
  graph.gcor(other.setNodeAttrs("label", twins.toReversed()));
  expect(takeWarnings()).toMatchObject([
    { message: expect.stringContaining('several nodes are called "Bo"') },
  ]);
});

test("a two-mode covariate goes by the names of its rows and of its columns", () => {
  const graph = tiny(5, "12 45").setNodeAttrs("label", ["a", "X", "b", "Y", "c"]);
  const covariate = matrix(
    [
      [1, 2],
      [4, 8],
      [16, 32],
    ],
    { rowNames: ["c", "a", "b"], columnNames: ["Y", "X"] },
  );
  expect(statsOf(graph, (t) => t.edgecov(covariate), "odd")).toEqual([8 + 1]);
});

test.each<[() => unknown, RegExp]>([
  [
    () => advice.netlm({ other }, { nullHypothesis: "classical", reps: 9 }),
    /^netlm: .*"classical" does not use "reps"/,
  ],
  [
    () => advice.qapTest(other, { statistic: () => 1, reps: 1, weightsAttr: "hours" }),
    /not use "weightsAttr"/,
  ],
  [
    () => friends.fitErgm((t) => t.edges(), { estimate: "MPLE", init: "zeros" }),
    /"MPLE" does not use "init"/,
  ],
  [
    () =>
      friends.fitErgm((t) => t.edges(), { method: "stepping", control: { termination: "hummel" } }),
    /not use "termination"/,
  ],
  [
    () => interactionGraph({ a: [0, 1], b: [0, 1], c: [0, 1] }, "c", { intNo: 25 }),
    /intNo is 25, and 20 is used/,
  ],
  [
    () => interactionGraph({ a: [0, 1], b: [0, 1], c: [0, 1] }, "c", { intNo: 1 }),
    /intNo is 1, and 2 is used/,
  ],
])("an option without effect is named: %s", async (call, message) => {
  await call();
  expect(takeWarnings()).toEqual([{ code: "noEffect", message: expect.stringMatching(message) }]);
});
