// The terms that count parts of the graph's structure.
import { TRIAD_NAMES } from "../../../src/algorithms/structure/triads.js";
import type { Rule, Term } from "../../../src/ergm/model.js";
import { countDyads, countPairs, type Space } from "../../../src/ergm/sample-space.js";
import {
  binomials,
  geometric,
  type Scores,
  summing,
  tallying,
} from "../../../src/ergm/terms/count-scores.js";
import { largest, sum } from "../../../src/numeric/vectors.js";
import { degrees, type Direction, type Network } from "../../../src/record/network.js";
import { range } from "../../../src/support/lists.js";
import {
  flag,
  invalid,
  listOf,
  nonNegative,
  numberThat,
  optional,
  type Reader,
  readOptions,
  wholeNumber,
} from "../../../src/support/options.js";
import type { covariateTerms } from "./covariate-terms.js";
import { ErgmTerm, type ErgmTerms } from "./term-builder.js";

const LONGEST_CYCLE = 12;

type StructureTerms = Omit<
  ErgmTerms,
  keyof ReturnType<typeof covariateTerms> | "offset" | "custom"
>;

/** Things that each have a count: nodes with their degrees, or pairs with their shared partners. */
interface Counted {
  readonly rule: (scores: Scores) => Rule;
  /** One more than the largest count. */
  readonly length: number;
  /** How many there are in the graph without edges. */
  readonly atFirst: number;
  /** How many there can be. */
  readonly most: number;
  readonly triadic?: boolean;
}

function nodesBy(space: Space, direction: Direction, mode?: number): Counted {
  const members = mode ? space.modes?.map((own) => Number(own === mode)) : undefined;
  const count = members ? sum(members) : space.nodeCount;
  const rule = (scores: Scores): Rule => ["degree", scores, direction, members];
  return { rule, length: 2 * space.nodeCount + 1, atFirst: count, most: count };
}

function pairsBy(space: Space, edgesOnly: boolean): Counted {
  const rule = (scores: Scores): Rule => ["partners", scores, edgesOnly];
  const [length, most] = [space.nodeCount + 1, countPairs(space)];
  return { rule, length, atFirst: edgesOnly ? 0 : most, most, triadic: true };
}

function numbersFor(name: string, given: unknown, reader: Reader<number>): number[] {
  const numbers = listOf(reader)(given, `the argument of ${name}`);
  if (numbers.length === 0) throw invalid(`the argument of ${name}`, "one number or more", given);
  return numbers;
}

function tally(names: string[], counts: readonly number[], counted: Counted): ErgmTerm {
  const { rule, length, atFirst, most, triadic } = counted;
  const scores = tallying(length, (count) => counts.indexOf(count));
  const empty = counts.map((count) => (count === 0 ? atFirst : 0));
  return new ErgmTerm({ names, rule: rule(scores), empty, least: 0, greatest: most, triadic });
}

const exactly = (name: string, counted: Counted) => (given: unknown) => {
  const counts = numbersFor(name, given, wholeNumber(0));
  return tally(
    counts.map((count) => name + count),
    counts,
    counted,
  );
};

const starsOf = ({ rule, length }: Counted, size: number): Rule =>
  rule(summing(binomials(length, size)));

const stars = (name: string, counted: Counted) => (given: unknown) => {
  const part = (size: number): Term => ({
    names: [name + size],
    rule: starsOf(counted, size),
    least: 0,
  });
  return new ErgmTerm(...numbersFor(name, given, wholeNumber(1)).map(part));
};

/**
 * A curved term tallies the counts up to a cutoff far past the graph's own, and the rest with it.
 */
function weighted(
  name: string,
  stems: [fixed: string, curved: string],
  counted: Counted,
  network: Network,
): ErgmTerms["gwesp"] {
  const { rule, length, most, triadic } = counted;
  return (given, options) => {
    const decay = nonNegative(given, `the decay of ${name}`);
    const common = { least: 0, triadic };
    if (readOptions(options, { fixed: optional(flag, true) }).fixed) {
      const names = [`${stems[0]}.fixed.${decay}`];
      const greatest = decay === 0 ? most : undefined;
      return new ErgmTerm({
        names,
        rule: rule(summing(geometric(length, decay).values)),
        greatest,
        ...common,
      });
    }
    const possible = Math.max(1, network.nodeCount - (triadic ? 2 : 1));
    const cutoff = Math.min(possible, 100 + 4 * largest(degrees(network, "all")));
    const names = range(cutoff, 1).map((count) => `${stems[1]}#${count}`);
    const scores = tallying(length, (count) => Math.min(count, cutoff) - 1);
    return new ErgmTerm({ names, rule: rule(scores), curve: { name, decay }, ...common });
  };
}

function cycle(space: Space, given: unknown): ErgmTerm {
  const shortest = space.directed ? 2 : 3;
  const length = numberThat(
    `a whole number from ${shortest} to ${LONGEST_CYCLE}`,
    (value) => Number.isInteger(value) && value >= shortest && value <= LONGEST_CYCLE,
  );
  const part = (k: number): Term => ({
    names: [`cycle${k}`],
    rule: ["cycles", k],
    least: 0,
    triadic: k === 3,
  });
  return new ErgmTerm(...numbersFor("cycle", given, length).map(part));
}

export function structureTerms(network: Network, space: Space): StructureTerms {
  const { directed, nodeCount } = space;
  const [nodes, heads, tails] = (["all", "in", "out"] as const).map((way) => nodesBy(space, way));
  const [firstMode, secondMode] = [1, 2].map((mode) => nodesBy(space, "all", mode));
  const [edges, pairs] = [pairsBy(space, true), pairsBy(space, false)];
  const perEdge = (name: string, amount: number) => () =>
    new ErgmTerm({ names: [name], rule: ["constant", amount], independent: true });
  const count = (name: string, rule: Rule, more?: Partial<Term>) => () =>
    new ErgmTerm({ names: [name], rule, least: 0, ...more });
  const [triadic, ofPairs] = [{ triadic: true }, { greatest: countPairs(space) / 2 }];
  const triads = (directed ? TRIAD_NAMES : ["0", "1", "2", "3"])
    .slice(1)
    .map((kind) => `triadcensus.${kind}`);
  return {
    edges: perEdge("edges", 1),
    density: perEdge("density", 1 / countDyads(space)),
    meandeg: perEdge("meandeg", (directed ? 1 : 2) / nodeCount),
    mutual: count("mutual", ["reply", 1, 0], ofPairs),
    asymmetric: count("asymmetric", ["reply", -1, 1], ofPairs),
    isolates: () => tally(["isolates"], [0], nodes),
    concurrent: () =>
      count("concurrent", nodes.rule(tallying(nodes.length, (degree) => (degree < 2 ? -1 : 0))), {
        greatest: nodeCount,
      })(),
    triangle: count("triangle", directed ? ["transitiveTriples", true] : ["cycles", 3], triadic),
    ttriple: count("ttriple", ["transitiveTriples", false], triadic),
    ctriple: count("ctriple", ["cycles", 3], triadic),
    twopath: count("twopath", ["twoPaths"]),
    cycle: (k) => cycle(space, k),
    triadcensus: count("", [directed ? "directedTriads" : "undirectedTriads"], {
      names: triads,
      ...triadic,
    }),
    kstar: stars("kstar", nodes),
    istar: stars("istar", heads),
    ostar: stars("ostar", tails),
    b1star: stars("b1star", firstMode),
    b2star: stars("b2star", secondMode),
    degree: exactly("degree", nodes),
    idegree: exactly("idegree", heads),
    odegree: exactly("odegree", tails),
    b1degree: exactly("b1degree", firstMode),
    b2degree: exactly("b2degree", secondMode),
    esp: exactly("esp", edges),
    dsp: exactly("dsp", pairs),
    gwesp: weighted("gwesp", ["gwesp", "esp"], edges, network),
    gwdsp: weighted("gwdsp", ["gwdsp", "dsp"], pairs, network),
    gwdegree: weighted("gwdegree", ["gwdeg", "gwdegree"], nodes, network),
    gwidegree: weighted("gwidegree", ["gwideg", "gwidegree"], heads, network),
    gwodegree: weighted("gwodegree", ["gwodeg", "gwodegree"], tails, network),
  };
}
