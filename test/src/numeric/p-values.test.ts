// The tails of the distributions, through the p-values that rest on them.
import { lmperm } from "graphverbs";
import { expect, test } from "vitest";
import { pairsOf, tiny } from "../../verbs/inference/fixtures.js";

/** Simpson's rule. */
function integral(f: (x: number) => number, from: number, to: number, steps = 20_000) {
  const width = (to - from) / steps;
  let total = f(from) + f(to);
  for (let step = 1; step < steps; step++) total += (step % 2 ? 4 : 2) * f(from + step * width);
  return (total * width) / 3;
}

/** With t = √ν tan a, the density of Student's t is proportional to a power of cos a. */
function studentP(t: number, degreesOfFreedom: number) {
  const density = (angle: number) => Math.cos(angle) ** (degreesOfFreedom - 1);
  const start = Math.atan(Math.abs(t) / Math.sqrt(degreesOfFreedom));
  return integral(density, start, Math.PI / 2) / integral(density, 0, Math.PI / 2);
}

test.each([3, 4, 7, 40, 301])("Student's p on %i rows has nine digits, however small", (length) => {
  const x = Array.from({ length }, (_, row) => row / length);
  for (const slope of [0, 0.3, 2, 9]) {
    const y = x.map((value, row) => slope * value + Math.sin(row * row + 1));
    for (const { statistic, p } of lmperm({ x, y }, "y", "x", { reps: 1 }).coefficients) {
      expect(p / studentP(statistic, length - 2)).toBeCloseTo(1, 9);
    }
  }
});

test.each([95, 94, 85, 80, 60, 20, 1])("so has the normal p of %i ties in 190", async (count) => {
  const fit = await tiny(20, pairsOf(20).slice(0, count)).fitErgm((t) => t.edges());
  const [{ z, p }] = fit.coefficients;
  const tail = integral((x) => Math.exp((-x * x) / 2), Math.abs(z), Math.abs(z) + 10);
  expect(z).toBeCloseTo(
    Math.log(count / (190 - count)) / Math.sqrt(1 / count + 1 / (190 - count)),
    8,
  );
  expect(p / (tail * Math.sqrt(2 / Math.PI))).toBeCloseTo(1, 9);
});
