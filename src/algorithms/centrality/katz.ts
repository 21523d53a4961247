import { LuDecomposition, Matrix } from "ml-matrix";
import { groupByKey, membersOf, placesInGroups } from "../../numeric/counting-sort.js";
import type { Multiply } from "../../numeric/eigen/lanczos.js";
import { addMultiple, dot, largest, norm, smallest } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import { adjacencyOf, type Neighbors, type Network } from "../../record/network.js";
import { GraphError } from "../../support/errors.js";
import { counted } from "../../support/messages.js";
import { strongComponents } from "../structure/components.js";
import { sparseMatrix } from "../structure/sparse-matrix.js";

/** A strong component of more nodes is solved by iteration first. */
const MAX_DIRECT_SIZE = 200;
/** A strong component of more nodes is solved by iteration alone. */
const MAX_DENSE_SIZE = 2000;
const MAX_ITERATIONS = 2000;
const TOLERANCE = 1e-13;

/** The equations x = exogenous + attenuation · A x, where A leaves out loops. */
export interface KatzSystem {
  /** With `"out"` a node draws on its successors, with `"in"` on its predecessors. */
  readonly direction: "in" | "out";
  readonly weights?: Float64Array;
  readonly attenuation: number;
  /** What the attenuation is called, for messages. */
  readonly optionName: string;
  readonly exogenous: Float64Array;
  /** A pivot below this share of the largest makes the system singular. */
  readonly tol: number;
}

/** The equations of one strong component: x = constants + coefficients · x. */
interface Block {
  readonly rows: Neighbors;
  readonly coefficients: Float64Array;
  readonly constants: Float64Array;
}

/**
 * Solves the equations behind alpha centrality (Bonacich and Lloyd 2001) and power (Bonacich 1987),
 * one strong component at a time, so that an acyclic graph of any size is plain substitution.
 */
export function solveKatzSystem(
  network: Network,
  system: KatzSystem,
  report: Report,
): Float64Array {
  const { count, groups } = strongComponents(network);
  const byGroup = groupByKey(groups, count);
  const places = placesInGroups(byGroup);
  const solution = new Float64Array(network.nodeCount);
  for (let turn = 0, done = 0; turn < count; turn++) {
    const group = system.direction === "out" ? turn : count - 1 - turn;
    const nodes = membersOf(byGroup, group);
    const placeOf = (node: number): number => (groups[node] === group ? places[node] : -1);
    const values = solveBlock(blockOf(network, system, nodes, placeOf, solution), system);
    nodes.forEach((node, place) => (solution[node] = values[place]));
    report((done += nodes.length), network.nodeCount);
  }
  if (solution.every(Number.isFinite)) return solution;
  const found = `with ${system.optionName} ${system.attenuation} the scores pass 1e308`;
  throw new GraphError("noSolution", `${found}. Bring ${system.optionName} nearer to 0.`);
}

function blockOf(
  network: Network,
  { direction, weights, attenuation, exogenous }: KatzSystem,
  nodes: Int32Array,
  placeOf: (node: number) => number,
  solved: Float64Array,
): Block {
  const all = adjacencyOf(network, direction);
  const neighbors: number[] = [];
  const coefficients: number[] = [];
  const offsets = new Int32Array(nodes.length + 1);
  const constants = new Float64Array(nodes.length);
  nodes.forEach((node, place) => {
    constants[place] = exogenous[node];
    for (let at = all.offsets[node]; at < all.offsets[node + 1]; at++) {
      const other = all.neighbors[at];
      const coefficient = attenuation * (weights?.[all.edges[at]] ?? 1);
      if (placeOf(other) < 0) {
        constants[place] += coefficient * solved[other];
      } else if (other !== node) {
        neighbors.push(placeOf(other));
        coefficients.push(coefficient);
      }
    }
    offsets[place + 1] = neighbors.length;
  });
  const rows = { nodeCount: nodes.length, offsets, neighbors: new Int32Array(neighbors) };
  return { rows, coefficients: new Float64Array(coefficients), constants };
}

function solveBlock(block: Block, { attenuation, optionName, tol }: KatzSystem): ArrayLike<number> {
  const size = block.constants.length;
  if (size === 1) return block.constants;
  const iterated = size > MAX_DIRECT_SIZE ? solveByBicgstab(block) : undefined;
  if (iterated) return iterated;
  const wayOut = `Bring ${optionName} nearer to 0, below 1 / the largest eigenvalue.`;
  const setting = `with ${optionName} ${attenuation} the equations`;
  if (size > MAX_DENSE_SIZE) {
    const found = `${setting} of a component of ${counted(size, "node")} do not settle`;
    throw new GraphError("notConverged", `${found}. ${wayOut}`);
  }
  const solution = solveByLu(block, tol);
  if (solution) return solution;
  throw new GraphError("noSolution", `${setting} are singular. ${wayOut}`);
}

function solveByLu({ rows, coefficients, constants }: Block, tol: number): number[] | undefined {
  const matrix = Matrix.eye(rows.nodeCount);
  for (let row = 0; row < rows.nodeCount; row++) {
    for (let at = rows.offsets[row]; at < rows.offsets[row + 1]; at++) {
      matrix.set(row, rows.neighbors[at], matrix.get(row, rows.neighbors[at]) - coefficients[at]);
    }
  }
  const factors = new LuDecomposition(matrix);
  const pivots = factors.upperTriangularMatrix.diag().map(Math.abs);
  if (smallest(pivots) <= tol * Math.min(1, largest(pivots))) return undefined;
  return factors.solve(Matrix.columnVector([...constants])).to1DArray();
}

/** BiCGSTAB (van der Vorst 1992). It gives undefined unless the true residual comes out small. */
function solveByBicgstab({ rows, coefficients, constants }: Block): Float64Array | undefined {
  const walk = sparseMatrix(rows, coefficients);
  const multiply: Multiply = (vector, product) => {
    walk(vector, product);
    for (let at = 0; at < vector.length; at++) product[at] = vector[at] - product[at];
  };
  const zeros = (): Float64Array => new Float64Array(constants.length);
  const solution = zeros();
  const direction = zeros();
  const directionImage = zeros();
  const residualImage = zeros();
  const residual = constants.slice();
  // It is uneven, since the residual of a regular graph is orthogonal to an even one.
  const shadowResidual = constants.map((_, at) => 1 + ((at * Math.SQRT2) % 1));
  const maxResidual = TOLERANCE * norm(constants);
  let rho = 1;
  let alpha = 1;
  let omega = 1;
  for (let round = 0; round < MAX_ITERATIONS && norm(residual) > maxResidual; round++) {
    const beta = (dot(shadowResidual, residual) / rho) * (alpha / omega);
    rho = dot(shadowResidual, residual);
    for (let at = 0; at < direction.length; at++) {
      direction[at] = residual[at] + beta * (direction[at] - omega * directionImage[at]);
    }
    multiply(direction, directionImage);
    alpha = rho / dot(shadowResidual, directionImage);
    addMultiple(solution, alpha, direction);
    addMultiple(residual, -alpha, directionImage);
    if (norm(residual) <= maxResidual) break;
    multiply(residual, residualImage);
    omega = dot(residualImage, residual) / dot(residualImage, residualImage);
    addMultiple(solution, omega, residual);
    addMultiple(residual, -omega, residualImage);
  }
  multiply(solution, residual);
  addMultiple(residual, -1, constants);
  return norm(residual) <= 1000 * maxResidual ? solution : undefined;
}
