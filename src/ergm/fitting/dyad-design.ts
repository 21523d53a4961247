import type { Design } from "../../numeric/logistic.js";
import type { Report } from "../../platform/progress.js";
import { checkLimit } from "../../support/limits.js";
import { Random } from "../../support/random.js";
import { FreeDyads, observedDyads } from "../free-dyads.js";
import { type Model, ModelStatistics, statisticNames } from "../model.js";
import { MutableGraph } from "../mutable-graph.js";
import { sidesOf, type TieList } from "../sample-space.js";
import { checkDesignSize, PooledDesign } from "./pooled-design.js";

const MAX_DYADS = 1e9;
/** A graph with more dyads than this is sampled first, to see whether its design would fit. */
const SAMPLED_FROM = 5e6;
const SAMPLE_SIZE = 3e5;

export function checkDyadCount(model: Model): void {
  checkLimit(
    observedDyads(model).count,
    MAX_DYADS,
    "dyad",
    "Fit the model to a part of the graph.",
  );
}

/** Adds a dyad to a design, unless a cap on degrees keeps it empty. */
function dyadAdder(
  model: Model,
  edges: TieList,
  design: PooledDesign,
): (tail: number, head: number) => void {
  const statistics = new ModelStatistics(model);
  const graph = new MutableGraph(model.space, edges);
  return (tail, head) => {
    const isTied = graph.has(tail, head);
    if (isTied || graph.hasRoom(tail, head, model.constraints)) {
      design.add(statistics.changesAt(graph, tail, head), isTied);
    }
  };
}

/**
 * Refuses a design that is sure to be too large. The rows that a sample of dyads has once and twice
 * give a lower bound on those that it lacks (Chao 1984, "Nonparametric estimation of the number of
 * classes in a population").
 */
function checkSampledSize(model: Model, edges: TieList, dyads: FreeDyads): void {
  const sample = new PooledDesign(statisticNames(model.terms).length);
  const addDyad = dyadAdder(model, edges, sample);
  const [tails, heads] = sidesOf(model.space);
  const random = new Random(1);
  for (let drawn = 0; drawn < SAMPLE_SIZE; drawn++) {
    const tail = tails[random.integer(tails.length)];
    const head = heads[random.integer(heads.length)];
    if (tail !== head && dyads.has(tail, head)) addDyad(tail, head);
  }
  const once = sample.trials.filter((count) => count === 1).length;
  const twice = sample.trials.filter((count) => count === 2).length;
  // The margin is four standard errors of the rows seen twice.
  const rowCount = Math.min(dyads.count, once ** 2 / (2 * (twice + 4 * Math.sqrt(twice) + 4)));
  checkDesignSize(rowCount, (rowCount * sample.values.length) / (sample.trials.length || 1));
}

/**
 * The logistic regression of each observed dyad on its change statistics (Strauss and Ikeda 1990).
 */
export function* designOf(model: Model, edges: TieList, report: Report): Generator<void, Design> {
  const dyads = observedDyads(model);
  if (dyads.count > SAMPLED_FROM) checkSampledSize(model, edges, dyads);
  const design = new PooledDesign(statisticNames(model.terms).length);
  const addDyad = dyadAdder(model, edges, design);
  for (const [done, tail] of dyads.tails.entries()) {
    dyads.forEachHead(tail, addDyad);
    report(done + 1, dyads.tails.length);
    yield;
  }
  return design;
}
