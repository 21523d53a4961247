// The terms that read the nodes' attributes, or a matrix.
import type { Rule } from "../../../src/ergm/model.js";
import { sidesOf, type Space } from "../../../src/ergm/sample-space.js";
import type { Covariate } from "../../../src/ergm/terms/node-attributes.js";
import { networkOf } from "../../../src/record/network-cache.js";
import type { Direction } from "../../../src/record/network.js";
import type { GraphRecord } from "../../../src/record/record.js";
import { checkLimit, checkMatrixSize } from "../../../src/support/limits.js";
import { range } from "../../../src/support/lists.js";
import { flag, optional, readOptions, text } from "../../../src/support/options.js";
import { cellsOf } from "../../../src/table/matrix.js";
import { recordOf } from "../../graph/commit.js";
import { Graph } from "../../graph/graph.js";
import {
  cellsFrom,
  checkCells,
  checkSameSize,
  matrixFrom,
  nodeLevels,
  nodeNumbers,
} from "../relations.js";
import { ErgmTerm, type ErgmTerms } from "./term-builder.js";

export const MOST_STATISTICS = 5000;

const independent = (names: string[], rule: Rule): ErgmTerm =>
  new ErgmTerm({ names, rule, independent: true });

const attribute = (given: unknown): string => text(given, "a term's attribute");

export function covariateTerms(record: GraphRecord, space: Space): Pick<ErgmTerms, CovariateTerm> {
  const value = (name: string, direction: Direction) => (attr: string) =>
    independent(
      [`${name}.${attr}`],
      ["nodeValue", nodeNumbers(record, attribute(attr)), direction],
    );
  const factor = (name: string, direction: Direction) => (attr: string) => {
    const { names, codes } = nodeLevels(record, attribute(attr));
    return independent(
      names.slice(1).map((level) => `${name}.${attr}.${level}`),
      ["nodeLevel", codes, direction],
    );
  };
  const eachNode = (name: string, direction: Direction) => () => {
    const codes = range(space.nodeCount);
    return independent(
      codes.slice(1).map((node) => name + (node + 1)),
      ["nodeLevel", Int32Array.from(codes), direction],
    );
  };
  return {
    nodecov: value("nodecov", "all"),
    nodeicov: value("nodeicov", "in"),
    nodeocov: value("nodeocov", "out"),
    nodefactor: factor("nodefactor", "all"),
    nodeifactor: factor("nodeifactor", "in"),
    nodeofactor: factor("nodeofactor", "out"),
    sender: eachNode("sender", "out"),
    receiver: eachNode("receiver", "in"),
    absdiff: (attr) =>
      independent([`absdiff.${attr}`], ["gap", nodeNumbers(record, attribute(attr))]),
    nodematch: (attr, options) => nodematch(record, attribute(attr), options),
    nodemix: (attr) => nodemix(record, attribute(attr)),
    edgecov: (given, options) => matrixTerm("edgecov", space, given, options),
    dyadcov: (given, options) => matrixTerm("dyadcov", space, given, options),
  };
}

type CovariateTerm =
  | Extract<keyof ErgmTerms, `node${string}`>
  | "sender"
  | "receiver"
  | "absdiff"
  | "edgecov"
  | "dyadcov";

function nodematch(record: GraphRecord, attr: string, options: unknown): ErgmTerm {
  const { diff } = readOptions(options, { diff: optional(flag, false) });
  const { names, codes } = nodeLevels(record, attr);
  const stem = `nodematch.${attr}`;
  return independent(diff ? names.map((level) => `${stem}.${level}`) : [stem], [
    "match",
    codes,
    diff,
  ]);
}

function nodemix(record: GraphRecord, attr: string): ErgmTerm {
  const { names, codes } = nodeLevels(record, attr);
  checkLimit(
    names.length ** 2 / 2,
    MOST_STATISTICS,
    "statistic",
    "Use an attribute with fewer values.",
  );
  const cells = names.flatMap((to, column) =>
    names
      .slice(0, record.directed ? undefined : column + 1)
      .map((from) => `mix.${attr}.${from}.${to}`),
  );
  return independent(cells.slice(1), ["mix", codes, names.length]);
}

function matrixTerm(term: string, space: Space, given: unknown, options: unknown): ErgmTerm {
  const usual = (given instanceof Graph && recordOf(given).info.name) || "x";
  const name = `${term}.${readOptions(options, { name: optional(text, usual) }).name}`;
  const covariate = covariateFrom(given, `the covariate of ${name}`, space);
  if (term === "edgecov" || !space.directed) return independent([name], ["edgeValue", covariate]);
  const names = ["mutual", "utri", "ltri"].map((kind) => `${name}.${kind}`);
  return new ErgmTerm({ names, rule: ["dyadValue", covariate] });
}

function covariateFrom(given: unknown, name: string, space: Space): Covariate {
  const size = space.nodeCount;
  if (given instanceof Graph) {
    const network = networkOf(recordOf(given));
    checkSameSize(name, network.nodeCount, network.nodeCount, size);
    const isPair = (_: number, edge: number): boolean => network.from[edge] !== network.to[edge];
    return { ...network, from: network.from.filter(isPair), to: network.to.filter(isPair) };
  }
  const source = matrixFrom(given, name);
  const [rows, columns] = sidesOf(space);
  const isTwoMode =
    space.modes && source.rowCount === rows.length && source.columnCount === columns.length;
  if (!isTwoMode) return cellsFrom(source, name, size);
  checkMatrixSize(size, size);
  const cells = new Float64Array(size * size);
  cellsOf(source).forEach((cell, at) => {
    const [row, column] = [rows[Math.floor(at / columns.length)], columns[at % columns.length]];
    cells[row * size + column] = cells[column * size + row] = cell;
  });
  return checkCells(cells, size, name);
}
