import { createGraph, dataFrame, GraphError, html, onWarning } from "graphverbs";
import { expect, onTestFinished, test, vi } from "vitest";
import { errorOf, faultOf, takeWarnings } from "../../support.js";

const path = () => createGraph().addPath(3);
const asDamping = (damping: unknown) => faultOf(() => path().getPagerank({ damping } as never));

test.each<[unknown, string]>([
  ["0.5", '"0.5"'],
  ["x".repeat(60), `"${"x".repeat(60)}"`],
  ["x".repeat(61), `"${"x".repeat(59)}…"`],
  [() => 1, "a function"],
  [new Date(0), "the date 1970-01-01T00:00:00.000Z"],
  [{}, "an object"],
  [[1, "a", [2], null], '[1, "a", […], null]'],
  [[1, 2, 3, 4, 5, 6], "[1, 2, 3, 4, 5, 6]"],
  [[1, 2, 3, 4, 5, 6, 7, 8], "[1, 2, 3, 4, 5, 6 and 2 more]"],
  [1.5, "1.5"],
  [-0.5, "-0.5"],
])("a message quotes a value (%#)", (value, shown) => {
  expect(asDamping(value)).toBe(
    `invalidArgument getPagerank: damping must be a number from 0 to 1, not ${shown}.`,
  );
});

test("a misspelt name gets the nearest, or else the choices", () => {
  const suggestion = (name: string, known: string[]) =>
    errorOf(() =>
      dataFrame([Object.fromEntries(known.map((own) => [own, 1]))]).column(name),
    ).message.split(". ")[1];
  const letters = "abcdefghijklmnopqrstu".split("");
  expect(suggestion("AGE", ["size", "age"])).toBe('Did you mean "age"?');
  expect(suggestion("age", ["size", "AGE"])).toBe('Did you mean "AGE"?');
  expect(suggestion("a", ["age"])).toBe('Did you mean "age"?');
  expect(suggestion("pgn", ["png", "svg"])).toBe('Did you mean "png"?');
  expect(suggestion("jpg", ["svg", "pdf"])).toBe('Choose from "svg", "pdf".');
  expect(suggestion("between_xyz", ["betweenness"])).toBe('Choose from "betweenness".');
  expect(suggestion("betweenness1234", ["betweenness"])).toBe('Did you mean "betweenness"?');
  expect(suggestion("weight", letters.slice(0, 20))).toMatch(/^Choose from "a", "b", .*"t"\.$/);
  expect(suggestion("weight", letters)).toMatch(/"f" and 15 more\.$/);
  expect(suggestion("weight", [])).toBe("There are none.");
});

test.each<[() => unknown, string]>([
  [
    () => path().getPagerank({ dampng: 1 } as never),
    'unknownOption getPagerank: there is no option "dampng". Did you mean "damping"?',
  ],
  [() => path().getPagerank({ toString: 1 } as never), "unknownOption"],
  [() => path().getPagerank([] as never), "options must be an object, not []"],
  [() => path().getPagerank(1 as never), "options must be an object, not 1"],
  [() => path().getPagerank({ tol: 0 }), "tol must be a number above 0, not 0"],
  [() => path().getPagerank({ tol: Infinity }), "not Infinity"],
  [() => path().getPagerank({ directed: 1 as never }), "directed must be true or false"],
  [() => path().getPagerank({ maxIterations: 0 }), "must be a whole number of 1 or more"],
  [() => path().getPagerank({ maxIterations: 1.5 }), "must be a whole number of 1 or more"],
  [() => path().getModularity([1, 1, 1], { resolution: -1 }), "must be 0 or more"],
  [
    () => path().getCloseness({ direction: "ou" as never }),
    'invalidArgument getCloseness: direction cannot be "ou". Did you mean "out"?',
  ],
  [() => path().getCloseness({ direction: 1 as never }), "direction cannot be 1."],
  [() => path().selectNodesByDegree(1 as never), "must be a function, not 1"],
  [() => path().addGnmGraph(3, 1, { seed: 0.5 }), "seed must be a whole number"],
  [() => html("<b>" as never), "invalidArgument html: this is a template tag. Write html`"],
  [() => html(undefined as never), "this is a template tag"],
  [
    () => createGraph().addPath(2e7),
    "tooLarge addPath: this takes at least 20,000,000 nodes, and the limit is 10,000,000. Ask for a smaller graph.",
  ],
  [
    () => createGraph().addGnmGraph(1e5, 3e7),
    "30,000,000 edges, and the limit is 20,000,000. Ask for a smaller",
  ],
  [() => createGraph().addBalancedTree(10, 30), "10¹⁸ nodes"],
  [
    () => createGraph().addNNodes(10_001).getAdjMatrix(),
    "100,020,001 matrix cells, and the limit is 100,000,000. Work on fewer",
  ],
])("a fault is named (%#)", (call, fault) => {
  expect(faultOf(call)).toContain(fault);
});

test("null leaves an option out", () => {
  const ranks = path().getPagerank();
  expect(path().getPagerank(null as never)).toEqual(ranks);
  expect(path().getPagerank({ damping: null as never })).toEqual(ranks);
});

test("a list may be an array, a typed array, a set or one value", () => {
  const lists = [[2], new Int32Array([2]), new Set([2]), 2];
  expect(
    lists.map((ids) =>
      path()
        .selectNodesById(ids as never)
        .getSelection(),
    ),
  ).toEqual([[2], [2], [2], [2]]);
  expect(
    errorOf(() => path().selectNodesById(new DataView(new ArrayBuffer(1)) as never)).code,
  ).toBe("invalidArgument");
});

test("an error keeps the name of the innermost verb, in its stack too", () => {
  const error = errorOf(() => path().selectNodes(() => path().getNode(9)));
  expect(error).toMatchObject({ name: "GraphError", verb: "getNode" });
  expect(error.stack).toMatch(/^\w*Error: getNode: there is no node 9/);
});

test("a user's own error passes through unchanged", () => {
  const fail = () => {
    throw new RangeError("mine");
  };
  expect(() => path().selectNodes(fail)).toThrow(new RangeError("mine"));
});

test("an aborted verb rejects under its name, with the signal's reason", async () => {
  const error: unknown = await path()
    .plotCohesiveBlocks({ signal: AbortSignal.abort("enough") })
    .catch((own: unknown) => own);
  expect(error).toBeInstanceOf(GraphError);
  expect(error).toMatchObject({
    code: "aborted",
    cause: "enough",
    message: expect.stringMatching(/^plotCohesiveBlocks: the work was aborted/),
  });
});

test("a listener hears warnings in place of the console, until it is stopped", () => {
  const printed = vi.spyOn(console, "warn");
  onTestFinished(() => printed.mockRestore());
  const codes: string[] = [];
  const stop = onWarning(({ code }) => codes.push(code));
  path().setNodeAttrs("size", 1).formatGraph("sif");
  stop();
  path().setNodeAttrs("size", 1).formatGraph("sif");
  expect([codes, takeWarnings().length]).toEqual([["dataLost"], 2]);
  expect(printed).not.toHaveBeenCalled();
});

test("an HTML label escapes what it is given, but for other labels", () => {
  const cells = ["a", "<"].map((text) => html`<i>${text}</i>`);
  // prettier-ignore
  expect(String(html`<b>${"R&D \"'>"}</b>${cells}${2}`)).toBe("<b>R&#38;D &#34;&#39;&#62;</b><i>a</i><i>&#60;</i>2");
  expect(Object.isFrozen(cells[0])).toBe(true);
});
