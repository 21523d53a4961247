import { parallelGroups } from "../../src/algorithms/structure/parallel-edges.js";
import type { Tables } from "../../src/record/edit.js";
import { idsAt, slotsAt, valuesIfAny } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { GraphRecord } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { mapList, range } from "../../src/support/lists.js";
import { show } from "../../src/support/messages.js";
import {
  omitColumns,
  pickRows,
  type PlainTable,
  withColumns,
} from "../../src/table/plain-table.js";
import type { Table } from "../../src/table/table.js";
import { textOf } from "../../src/table/values.js";

/** The first graph with the second's other nodes, and with its values where the first has none. */
export interface Alignment extends Tables {
  /** The slots of the edges that both graphs have, in rising order. */
  readonly sharedEdges: number[];
  readonly edgesOfSecondOnly: PlainTable;
}

/** Lays one graph over another, with nodes matched by label and edges by their ends. */
export function alignGraphs(first: GraphRecord, second: GraphRecord): Alignment {
  const known = positionsByLabel(first.nodes, "this graph");
  const labels = [...positionsByLabel(second.nodes, "the other graph").keys()];
  const nodeMatches = labels.map((label) => known.get(label));
  const secondNodes = second.nodes.toPlain();
  const nodes = filled(first.nodes, secondNodes, nodeMatches).append(
    unmatched(secondNodes, nodeMatches),
  );
  let added = first.nodes.size;
  const positions = nodeMatches.map((match) => match ?? added++);
  const network = networkOf(second);
  const [from, to] = [network.from, network.to].map((ends) =>
    mapList(ends, (node) => positions[node]),
  );
  const edgeMatches = matchEdges(first, nodes.size, from, to, second.edges.values("rel"));
  const secondEdges = withColumns(second.edges.toPlain(), {
    from: idsAt(nodes, from),
    to: idsAt(nodes, to),
  });
  const shared = edgeMatches.filter((match) => match !== undefined).sort((a, b) => a - b);
  return {
    nodes,
    edges: filled(first.edges, secondEdges, edgeMatches),
    sharedEdges: slotsAt(first.edges, shared),
    edgesOfSecondOnly: unmatched(secondEdges, edgeMatches),
  };
}

/** For each row of the second table, the position of its match in the first. */
type Matches = readonly (number | undefined)[];

function positionsByLabel(nodes: Table, owner: string): Map<string, number> {
  const positions = new Map<string, number>();
  nodes.values("label").forEach((label, position) => {
    if (label !== undefined && !positions.has(textOf(label))) {
      return positions.set(textOf(label), position);
    }
    const fault =
      label === undefined ? "no label" : `the label ${show(label)}, like an earlier one`;
    const found = `node ${nodes.ids()[position]} of ${owner} has ${fault}`;
    throw new GraphError("ambiguousLabel", `${found}. Give every node a label of its own.`);
  });
  return positions;
}

function matchEdges(
  first: GraphRecord,
  nodeCount: number,
  from: number[],
  to: number[],
  rels: readonly unknown[],
): Matches {
  const own = networkOf(first);
  const count = own.from.length;
  const joined = (mine: Int32Array, theirs: number[]): Int32Array =>
    Int32Array.from(Array.from(mine).concat(theirs));
  const both = {
    directed: own.directed,
    nodeCount,
    from: joined(own.from, from),
    to: joined(own.to, to),
  };
  const matches = from.map((): number | undefined => undefined);
  const allRels = first.edges.values("rel").concat(rels);
  for (const group of parallelGroups(both)) {
    const mine = group.filter((edge) => edge < count);
    const theirs = group.slice(mine.length);
    pairEdges(mine, theirs, allRels).forEach((edge, at) => (matches[theirs[at] - count] = edge));
  }
  return matches;
}

/**
 * The partner of each of `theirs`: first one with an equal `rel`, and then those left, in order.
 */
function pairEdges(
  mine: readonly number[],
  theirs: readonly number[],
  rels: readonly unknown[],
): Matches {
  if (mine.length <= 1 && theirs.length <= 1) return mine.slice(0, theirs.length);
  const waiting = new Map<unknown, number[]>();
  for (const edge of mine.toReversed()) {
    if (!waiting.get(rels[edge])?.push(edge)) waiting.set(rels[edge], [edge]);
  }
  const equals = theirs.map((edge) => waiting.get(rels[edge])?.pop());
  const left = [...waiting.values()].flat().sort((a, b) => b - a);
  return equals.map((edge) => edge ?? left.pop());
}

function unmatched(table: PlainTable, matches: Matches): PlainTable {
  return pickRows(
    table,
    range(table.length).filter((row) => matches[row] === undefined),
  );
}

function filled(table: Table, second: PlainTable, matches: Matches): Table {
  const rows = range(second.length).filter((row) => matches[row] !== undefined);
  const slots = slotsAt(
    table,
    rows.map((row) => matches[row]!),
  );
  return [...omitColumns(pickRows(second, rows), ["id"]).columns].reduce(
    (current, [name, values]) => {
      const own = valuesIfAny(table, name, slots);
      return current.write(
        name,
        slots,
        mapList(values, (value, at) => own[at] ?? value),
      );
    },
    table,
  );
}
