import type { Model } from "../../../src/ergm/model.js";
import { coefficientsOf } from "../../../src/ergm/parameterization.js";
import { oneEach } from "../../../src/ergm/terms/arguments.js";
import { GraphError } from "../../../src/support/errors.js";
import { show } from "../../../src/support/messages.js";
import { listOf, numberThat } from "../../../src/support/options.js";

/** An infinite coefficient forbids, or forces, what its statistic counts. */
export const coefficient = numberThat("a number", (value) => !Number.isNaN(value));

/** Checks that there is one place for each coefficient, and that no decay is negative. */
export function checkCoefficients<Value extends number | undefined>(
  { terms }: Model,
  values: readonly Value[],
  what: string,
): Value[] {
  const all = coefficientsOf(terms);
  const given = oneEach(
    values,
    all.map(({ name }) => name),
    what,
  );
  const at = given.findIndex(
    (value: number = 0, place) => all[place].role === "decay" && (value < 0 || value === Infinity),
  );
  if (at < 0) return given;
  const found = `${what} has ${given[at]} for ${show(all[at].name)}`;
  throw new GraphError("invalidArgument", `${found}. A decay is a finite number of 0 or more.`);
}

export function readCoefficients(model: Model, coef: unknown): number[] {
  return checkCoefficients(model, listOf(coefficient)(coef, "coef"), "coef");
}
