// Statistics at the least or greatest value that they can take.
import type { Design } from "../../numeric/logistic.js";
import { GraphError } from "../../support/errors.js";
import { show } from "../../support/messages.js";
import type { Coefficient, ModelParameters } from "../parameterization.js";

/** For each statistic, whether toggling one dyad can lower it, and whether that can raise it. */
type PossibleChanges = Record<"canFall" | "canRise", Uint8Array>;

function possibleChangesIn(design: Design): PossibleChanges {
  const canFall = new Uint8Array(design.width);
  const canRise = new Uint8Array(design.width);
  for (let row = 0; row < design.trials.length; row++) {
    const canAdd = design.successes[row] < design.trials[row];
    const canRemove = design.successes[row] > 0;
    for (let at = design.starts[row]; at < design.starts[row + 1]; at++) {
      const risesOnAdding = design.values[at] > 0;
      if (risesOnAdding ? canAdd : canRemove) canRise[design.columns[at]] = 1;
      if (risesOnAdding ? canRemove : canAdd) canFall[design.columns[at]] = 1;
    }
  }
  return { canFall, canRise };
}

/** −∞ or ∞ for a coefficient whose statistic is at a bound, which the likelihood then rises to. */
function limitOf(
  { term, first, place, role }: Coefficient,
  observed: Float64Array,
  possible: PossibleChanges,
): number | undefined {
  const values = observed.subarray(first, first + (role === "plain" ? 1 : term.names.length));
  const isAt = (bound: number | undefined): boolean =>
    bound !== undefined && values.every((value) => Math.abs(value - bound) < 1e-9);
  if (term.independent ? !possible.canFall[first] : isAt(term.min)) return -Infinity;
  if (
    term.independent
      ? !possible.canRise[first]
      : isAt(typeof term.max === "object" ? term.max[place] : term.max)
  )
    return Infinity;
  return undefined;
}

/** Fixes each coefficient whose statistic is at a bound at its infinite estimate. */
export function dropExtremes(
  parameters: ModelParameters,
  observed: Float64Array,
  design: Design,
): ModelParameters {
  const possible = possibleChangesIn(design);
  return parameters.withFixed((coefficient) => {
    const limit = limitOf(coefficient, observed, possible);
    return coefficient.role === "decay" && limit ? coefficient.term.curve!.decay : limit;
  });
}

/** An infinite offset forbids what the graph must then not have. */
export function checkOffsets(
  parameters: ModelParameters,
  observed: Float64Array,
  design: Design,
): void {
  const { canFall, canRise } = possibleChangesIn(design);
  for (const { name, first, offset } of parameters.all) {
    const isViolated =
      (offset === -Infinity && canFall[first]) || (offset === Infinity && canRise[first]);
    if (!isViolated) continue;
    const found = `${show(name)} is ${offset}, which rules out this graph's ${observed[first]}`;
    throw new GraphError("noSolution", `${found}. Give the offset a finite value.`);
  }
}
