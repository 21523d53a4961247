import { createGraph, lmperm } from "graphverbs";
import { expect, test } from "vitest";
import { tiny } from "../inference/fixtures.js";

test("a linear fit prints its errors, R-squared and F", () => {
  // The squares are 14 in all and 4.2 about the line, and F on 1 and 2 has p = 1 − √R².
  const fit = lmperm({ x: [0, 1, 2, 3], y: [1, 3, 2, 6] }, "y", "x", { reps: 1, seed: 1 });
  expect(String(fit)).toContain(
    [
      "residual standard error: 1.449 on 2 degrees of freedom",
      "R-squared: 0.7, adjusted: 0.55",
      "F: 4.667 on 1 and 2 degrees of freedom, p: 0.1633",
    ].join("\n"),
  );
});

test("a logistic fit prints its deviances and criteria", () => {
  // Of the 10 pairs, 3 of the 4 in x are tied, and 2 of the other 6.
  const fit = tiny(5, "12 13 14 23 24").netlogit({ x: tiny(5, "12 13 14 15") }, { reps: 1 });
  expect(String(fit)).toContain(
    [
      "null deviance: 13.86 on 10 degrees of freedom",
      "residual deviance: 12.14 on 8 degrees of freedom",
      "AIC: 16.14, BIC: 16.74",
      "pseudo R-squared: McFadden 0.1245, Aldrich-Nelson 0.1472",
      "",
      String(fit.classification),
    ].join("\n"),
  );
});

test("the plot of a fit follows its level", async () => {
  const fit = await tiny(5, "12 23 34").fitErgm((t) => t.edges());
  const marksAt = async (level: number) => (await fit.plot({ level })).svg.replace(/\d+%/g, "");
  expect(await marksAt(0.5)).not.toBe(await marksAt(0.95));
  await expect(fit.plot({ level: 2 })).rejects.toMatchObject({ verb: "plot" });
});

test("a term tells its statistics, and annealing reaches a target", async () => {
  const annealed = await createGraph()
    .addNNodes(4)
    .annealErgm(
      (t) => {
        expect(t.istar([2, 3]).names).toEqual(["istar2", "istar3"]);
        return t.edges();
      },
      5,
      { seed: 1 },
    );
  expect(annealed.countEdges()).toBe(5);
});
