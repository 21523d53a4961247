import { LuDecomposition, Matrix } from "ml-matrix";
import { groupByKey, membersOf } from "../../numeric/counting-sort.js";
import type { Multiply } from "../../numeric/lanczos.js";
import { addMultiple, dot, largest, norm, smallest } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import { adjacencyOf, type Network } from "../../record/network.js";
import { GraphError } from "../../support/errors.js";
import { counted } from "../../support/messages.js";
import { strongComponents } from "../structure/components.js";
import type { Neighbors } from "../structure/neighbors.js";
import { sparseMatrix } from "../structure/sparse-matrix.js";

/** A strong component of more nodes is solved by iteration first. */
const MOST_SOLVED_DIRECTLY = 200;
/** A strong component of more nodes is solved by iteration alone. */
const MOST_SOLVED_DENSELY = 2000;
const MOST_ITERATIONS = 2000;
const TOLERANCE = 1e-13;

/** The equations x = own + factor · A x, where A leaves out loops. */
export interface WalkSystem {
  /** With `"out"` a node draws on its successors, with `"in"` on its predecessors. */
  readonly direction: "in" | "out";
  readonly weights?: Float64Array;
  readonly factor: number;
  /** What the factor is called, for messages. */
  readonly factorName: string;
  readonly own: Float64Array;
  /** A pivot below this share of the largest makes the system singular. */
  readonly tol: number;
}

/** The equations of one strong component: x = known + coefficients · x. */
interface Block {
  readonly rows: Neighbors;
  readonly coefficients: Float64Array;
  readonly known: Float64Array;
}

/**
 * Solves the equations behind alpha centrality (Bonacich and Lloyd 2001) and power (Bonacich 1987),
 * one strong component at a time, so that an acyclic graph of any size is plain substitution.
 */
export function solveWalkSums(network: Network, system: WalkSystem, report: Report): Float64Array {
  const { count, groups } = strongComponents(network);
  const byGroup = groupByKey(groups, count);
  const places = new Int32Array(network.nodeCount);
  byGroup.members.forEach((node, at) => (places[node] = at - byGroup.offsets[groups[node]]));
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
  const found = `with ${system.factorName} ${system.factor} the scores pass 1e308`;
  throw new GraphError("noSolution", `${found}. Bring ${system.factorName} nearer to 0.`);
}

function blockOf(
  network: Network,
  { direction, weights, factor, own }: WalkSystem,
  nodes: Int32Array,
  placeOf: (node: number) => number,
  solved: Float64Array,
): Block {
  const all = adjacencyOf(network, direction);
  const [neighbors, coefficients]: number[][] = [[], []];
  const offsets = new Int32Array(nodes.length + 1);
  const known = new Float64Array(nodes.length);
  nodes.forEach((node, place) => {
    known[place] = own[node];
    for (let at = all.offsets[node]; at < all.offsets[node + 1]; at++) {
      const other = all.neighbors[at];
      const coefficient = factor * (weights?.[all.edges[at]] ?? 1);
      if (placeOf(other) < 0) known[place] += coefficient * solved[other];
      else if (other !== node) coefficients[neighbors.push(placeOf(other)) - 1] = coefficient;
    }
    offsets[place + 1] = neighbors.length;
  });
  const rows = { nodeCount: nodes.length, offsets, neighbors: new Int32Array(neighbors) };
  return { rows, coefficients: new Float64Array(coefficients), known };
}

function solveBlock(block: Block, { factor, factorName, tol }: WalkSystem): ArrayLike<number> {
  const size = block.known.length;
  if (size === 1) return block.known;
  const iterated = size > MOST_SOLVED_DIRECTLY ? solveByIteration(block) : undefined;
  if (iterated) return iterated;
  const wayOut = `Bring ${factorName} nearer to 0, below 1 / the largest eigenvalue.`;
  const setting = `with ${factorName} ${factor} the equations`;
  if (size > MOST_SOLVED_DENSELY) {
    const found = `${setting} of a component of ${counted(size, "node")} do not settle`;
    throw new GraphError("notConverged", `${found}. ${wayOut}`);
  }
  const solution = solveDensely(block, tol);
  if (solution) return solution;
  throw new GraphError("noSolution", `${setting} are singular. ${wayOut}`);
}

function solveDensely({ rows, coefficients, known }: Block, tol: number): number[] | undefined {
  const matrix = Matrix.eye(rows.nodeCount);
  for (let row = 0; row < rows.nodeCount; row++) {
    for (let at = rows.offsets[row]; at < rows.offsets[row + 1]; at++) {
      matrix.set(row, rows.neighbors[at], matrix.get(row, rows.neighbors[at]) - coefficients[at]);
    }
  }
  const factors = new LuDecomposition(matrix);
  const pivots = factors.upperTriangularMatrix.diag().map(Math.abs);
  if (smallest(pivots) <= tol * Math.min(1, largest(pivots))) return undefined;
  return factors.solve(Matrix.columnVector([...known])).to1DArray();
}

/** BiCGSTAB (van der Vorst 1992). It gives undefined unless the true residual comes out small. */
function solveByIteration({ rows, coefficients, known }: Block): Float64Array | undefined {
  const walk = sparseMatrix(rows, coefficients);
  const multiply: Multiply = (vector, product) => {
    walk(vector, product);
    for (let at = 0; at < vector.length; at++) product[at] = vector[at] - product[at];
  };
  const blank = (): Float64Array => new Float64Array(known.length);
  const [solution, heading, moved, turned] = [blank(), blank(), blank(), blank()];
  const residual = known.slice();
  // An uneven probe, since the residual of a regular graph is orthogonal to an even one.
  const probe = known.map((_, at) => 1 + ((at * Math.SQRT2) % 1));
  const goal = TOLERANCE * norm(known);
  let [overlap, stride, smoothing] = [1, 1, 1];
  for (let round = 0; round < MOST_ITERATIONS && norm(residual) > goal; round++) {
    const carried = (dot(probe, residual) / overlap) * (stride / smoothing);
    overlap = dot(probe, residual);
    for (let at = 0; at < heading.length; at++) {
      heading[at] = residual[at] + carried * (heading[at] - smoothing * moved[at]);
    }
    multiply(heading, moved);
    stride = overlap / dot(probe, moved);
    addMultiple(solution, stride, heading);
    addMultiple(residual, -stride, moved);
    if (norm(residual) <= goal) break;
    multiply(residual, turned);
    smoothing = dot(turned, residual) / dot(turned, turned);
    addMultiple(solution, smoothing, residual);
    addMultiple(residual, -smoothing, turned);
  }
  multiply(solution, residual);
  addMultiple(residual, -1, known);
  return norm(residual) <= 1000 * goal ? solution : undefined;
}
