import { clamp, dot } from "../../src/numeric/vectors.js";
import { createTable } from "../../src/record/create.js";
import type { GraphRecord } from "../../src/record/record.js";
import { weightsAttr, type WeightSource } from "../../src/record/weights.js";
import { checkCells, matrixFrom } from "../../src/stats/covariates.js";
import { Dyads, standardized } from "../../src/stats/permutation/dyad-vectors.js";
import { within } from "../../src/support/errors.js";
import { checkLimit } from "../../src/support/limits.js";
import { range } from "../../src/support/lists.js";
import { show } from "../../src/support/messages.js";
import { invalid, isLiteral, readOptions } from "../../src/support/options.js";
import { Matrix } from "../../src/table/matrix.js";
import { plainTable } from "../../src/table/plain-table.js";
import type { Table } from "../../src/table/table.js";
import type { Row } from "../../src/table/values.js";
import { recordOf } from "../graph/commit.js";
import { Graph } from "../graph/graph.js";
import type { GcorOptions } from "./permutation-tests.js";
import { alignedRelation, cellsOfRelation, matchBy, type Relation } from "./relations.js";

const MAX_CELLS_IN_ALL = 200_000_000;

/** The nodes with which the others are paired. A matrix's are its rows. */
function nodesOf(relation: unknown, name: string): Table {
  if (relation instanceof Graph) return recordOf(relation).nodes;
  const { rowNames, columnNames, rowCount } = matrixFrom(relation, show(name));
  return createTable("node", plainTable({ label: rowNames ?? columnNames ?? range(rowCount, 1) }));
}

/**
 * The `gcor` of each two of some graphs or matrices over the same nodes, which are paired with
 * those of the first. A graph that lacks `weightsAttr` uses its usual weights.
 * @example correlateGraphs({ friends, sameTeam: friends.getDyadicCovariate("team", "match") })
 */
export function correlateGraphs(
  relations: Readonly<Record<string, Relation>>,
  options?: GcorOptions<Row>,
): Matrix {
  return within("correlateGraphs", () => {
    const read = readOptions(options, { weightsAttr, matchBy });
    const names = isLiteral(relations) ? Object.keys(relations) : [];
    if (names.length === 0) throw invalid("relations", "{ name: graph or matrix, … }", relations);
    const nodes = nodesOf(relations[names[0]], names[0]);
    checkLimit(names.length * nodes.size ** 2, MAX_CELLS_IN_ALL, "cell", "Take fewer at a time.");
    const aligned = names.map((name) =>
      alignedRelation({ nodes }, relations[name], show(name), read.matchBy),
    );
    checkIsSomewhere(read.weightsAttr, aligned);
    const dyads = new Dyads(nodes.size, true);
    const vectors = aligned.map((relation, at) => {
      const cells = cellsOfRelation(relation, read.weightsAttr);
      return standardized(dyads.vectorOf(checkCells(cells, nodes.size, show(names[at]))));
    });
    const cells = vectors.flatMap((a) => vectors.map((b) => correlation(a, b)));
    const both = { rowNames: names, columnNames: names };
    return new Matrix(Float64Array.from(cells), names.length, names.length, both);
  });
}

/** An attribute that none of the graphs has is misspelt. */
function checkIsSomewhere(attr: WeightSource, relations: readonly (GraphRecord | Matrix)[]): void {
  const tables = relations.flatMap((relation) =>
    relation instanceof Matrix ? [] : relation.edges,
  );
  if (typeof attr === "string" && !tables.some((edges) => edges.has(attr))) tables[0]?.column(attr);
}

function correlation(a: Float64Array, b: Float64Array): number {
  const product = a.length > 0 ? clamp(dot(a, b), -1, 1) : NaN;
  return a === b ? Math.round(product) : product;
}
