// The bounds that terms state, by which a fit knows that a coefficient is infinite.
import type { ErgmFormula, Graph } from "graphverbs";
import { expect, test } from "vitest";
import { errorOf, takeWarnings } from "../../support.js";
import { tiny } from "../../verbs/inference/fixtures.js";

const cycle = tiny(4, "12 23 34 41", true);

test.each<[ErgmFormula, Graph, number[]]>([
  [(t) => t.triangle(), tiny(4, "12 23"), [-1]],
  [(t) => [t.ttriple(), t.ctriple(), t.mutual()], cycle, [-1, -1, -1]],
  [(t) => t.degree([1, 2]), tiny(4, "12 34"), [1, -1]],
  [(t) => t.degree([1, 2], { by: "type" }), tiny(5, "13 35 51 24"), [1, -1, -1, 1]],
  [(t) => t.idegree(1, { by: "type" }), cycle, [1, 1]],
  [(t) => t.nodefactor("type"), tiny(4, "24"), [-1]],
])("%s is at its extremes", async (terms, graph, signs) => {
  const fit = await graph.fitErgm(terms, { estimate: "MPLE" });
  expect(fit.coefficients.column("estimate")).toEqual(signs.map((sign) => sign * Infinity));
  expect(takeWarnings()[0].message).toContain("least or greatest possible");
});

test("a degree that only some nodes of a type have is fitted", async () => {
  const graph = tiny(9, "12 23 34 41 15 56 67 78 28");
  const fit = await graph.fitErgm((t) => t.degree(2, { by: "type" }), { estimate: "MPLE" });
  expect(fit.coefficients.column("estimate").map(Number.isFinite)).toEqual([true, true]);
});

test("a term with too many statistics is refused", () => {
  const counts = Array.from({ length: 200 }, (_, count) => count);
  const error = errorOf(() => tiny(600, "").getErgmStats((t) => t.degree(counts, { by: "id" })));
  expect(error.message).toMatch(/120,000 statistics.*Use an attribute with fewer values/);
});
