// Statistics at the least or greatest value that they can take.
import type { Design } from "../../numeric/logistic.js";
import { GraphError } from "../../support/errors.js";
import { show } from "../../support/messages.js";
import type { Coefficient, Parameters } from "../parameterization.js";

/** For each statistic, whether toggling one dyad can lower it, and whether that can raise it. */
function roomIn(design: Design): Record<"canFall" | "canRise", Uint8Array> {
  const [canFall, canRise] = [new Uint8Array(design.width), new Uint8Array(design.width)];
  for (let row = 0; row < design.trials.length; row++) {
    for (let at = design.starts[row]; at < design.starts[row + 1]; at++) {
      const [onAdding, onRemoving] =
        design.values[at] > 0 ? [canRise, canFall] : [canFall, canRise];
      if (design.successes[row] < design.trials[row]) onAdding[design.columns[at]] = 1;
      if (design.successes[row] > 0) onRemoving[design.columns[at]] = 1;
    }
  }
  return { canFall, canRise };
}

/** −∞ or ∞ for a coefficient whose statistic is at a bound, which the likelihood then rises to. */
function limitOf(
  { term, first, role }: Coefficient,
  observed: Float64Array,
  room: ReturnType<typeof roomIn>,
): number | undefined {
  const values = observed.subarray(first, first + (role === "plain" ? 1 : term.names.length));
  const isAt = (bound: number | undefined): boolean =>
    bound !== undefined && values.every((value) => Math.abs(value - bound) < 1e-9);
  if (term.independent ? !room.canFall[first] : isAt(term.least)) return -Infinity;
  if (term.independent ? !room.canRise[first] : isAt(term.greatest)) return Infinity;
  return undefined;
}

/** Holds each coefficient whose statistic is at a bound at its infinite estimate. */
export function dropExtremes(
  parameters: Parameters,
  observed: Float64Array,
  design: Design,
): Parameters {
  const room = roomIn(design);
  return parameters.holding((coefficient) => {
    const limit = limitOf(coefficient, observed, room);
    return coefficient.role === "decay" && limit ? coefficient.term.curve!.decay : limit;
  });
}

/** An infinite offset forbids what the graph must then not have. */
export function checkOffsets(parameters: Parameters, observed: Float64Array, design: Design): void {
  const { canFall, canRise } = roomIn(design);
  for (const { name, first, offset } of parameters.all) {
    if (!(offset === -Infinity ? canFall[first] : offset === Infinity && canRise[first])) continue;
    const found = `${show(name)} is ${offset}, which rules out this graph's ${observed[first]}`;
    throw new GraphError("noSolution", `${found}. Give the offset a finite value.`);
  }
}
