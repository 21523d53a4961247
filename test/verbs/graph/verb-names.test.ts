// Each verb spells its own name, for the log and for errors.
import * as graphverbs from "graphverbs";
import { expect, test } from "vitest";
import { takeWarnings } from "../../support.js";

const { createGraph, GraphError } = graphverbs;
type Call = (...args: unknown[]) => unknown;

/** How the names of the verbs that change a graph begin. */
const CHANGES = `add set delete drop select deselect trav transform mutate copy rename rescale
  colorize join rev combine intersect union invert clear nudge fully`.split(/\s+/);

const plain = createGraph().addPath(3).setNodeAttrs("v", 1).setEdgeAttrs("v", 1);
const GRAPHS = [plain.selectNodesById([1, 2]), plain.selectEdgesByEdgeId(1), plain];
const table = { id: [1], from: [1], to: [2], name: ["a"] };
// prettier-ignore
const ARGUMENTS = [
  [], [3], [3, 1], [2, 2, 2], ["v"], ["v", "u"], [() => true], [{ u: () => 1 }], [plain], [table],
  [table, "name"],
];

/** The name that the log gives to the first call of a verb that changes a graph. */
function loggedName(verb: string) {
  for (const graph of GRAPHS) {
    for (const args of ARGUMENTS) {
      try {
        const next = (graph[verb as never] as Call).call(graph, ...args) as typeof plain;
        const log = next.getGraphLog().column("function_used");
        if (log.length > graph.getGraphLog().length) return log.at(-1);
      } catch (error) {
        if (!(error instanceof GraphError)) throw error;
      }
    }
  }
  return undefined;
}

test("the log names each verb as it was called", () => {
  const verbs = Object.getOwnPropertyNames(Object.getPrototypeOf(plain));
  const logged = verbs
    .filter((verb) => CHANGES.some((start) => verb.startsWith(start)))
    .map((verb) => [verb, loggedName(verb)])
    .filter(([, name]) => name !== undefined);
  takeWarnings();
  expect(logged.filter(([verb, name]) => verb !== name)).toEqual([]);
  expect(logged.length).toBeGreaterThan(90);
});

test("a function that refuses an argument names itself", async () => {
  const functions = Object.entries(graphverbs).filter(([name]) =>
    /^(?:create|combine|from|graphFrom|import|open|parse|read)/.test(name),
  );
  for (const [name, call] of functions) {
    const refusal = Promise.resolve().then(() => (call as Call)(true));
    await expect(refusal, name).rejects.toMatchObject({ verb: name });
  }
});
