import type { Positions, WeightedNetwork } from "../positions.js";

/** The pull of an edge of weight 1, divided by its length, from the square of that length. */
export type Attraction = (squaredLength: number) => number;

/** Adds each edge's pull to the forces on its ends, and its spring constant to their stiffness. */
export function addAttractiveForces(
  { from, to, weights }: WeightedNetwork,
  { x, y }: Positions,
  attraction: Attraction,
  forces: Positions,
  stiffness?: Float64Array,
): void {
  for (let edge = 0; edge < from.length; edge++) {
    const dx = x[to[edge]] - x[from[edge]];
    const dy = y[to[edge]] - y[from[edge]];
    const strength = (weights ? weights[edge] : 1) * attraction(dx * dx + dy * dy);
    forces.x[from[edge]] += strength * dx;
    forces.y[from[edge]] += strength * dy;
    forces.x[to[edge]] -= strength * dx;
    forces.y[to[edge]] -= strength * dy;
    if (!stiffness) continue;
    stiffness[from[edge]] += strength;
    stiffness[to[edge]] += strength;
  }
}
