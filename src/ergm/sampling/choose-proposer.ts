import { Random } from "../../support/random.js";
import { FreeDyads } from "../free-dyads.js";
import type { Model } from "../model.js";
import { NO_TIES } from "../sample-space.js";
import type { ChainModel } from "./chain-model.js";
import { ChainState } from "./chain-state.js";
import { DegreePreservingMoves, edgeMoves } from "./constrained-moves.js";
import { DyadPicker } from "./dyad-picker.js";
import type { Proposal, Proposer, Scope } from "./proposals.js";
import { missingToggles, randomToggles, TieNoTie } from "./toggles.js";

const STAYS_PUT: Proposer = { step() {} };

export function defaultProposal({ terms }: Model): Proposal {
  return terms.some(({ triadic }) => triadic) ? "triadic" : "stratified";
}

/** `logOdds` are those of the strata, which the proposals that follow the model go by. */
export function chooseProposer(
  model: ChainModel,
  state: ChainState,
  random: Random,
  { proposal, scope }: { proposal: Proposal; scope: Scope },
  logOdds?: Float64Array,
): Proposer {
  const { space, constraints, missing } = model;
  const free = new FreeDyads(model, scope === "observed" ? missing : NO_TIES);
  if ((scope === "missing" ? missing.from.length : free.count) === 0) return STAYS_PUT;
  const followsModel = proposal === "stratified" || proposal === "triadic";
  const picker = new DyadPicker(model.strata, space.directed, followsModel ? logOdds : undefined);
  const parts = { model, state, random, free, picker };
  if (scope === "missing") return missingToggles(parts);
  if (constraints.degrees) return new DegreePreservingMoves(parts);
  if (constraints.edges) return edgeMoves(parts);
  if (proposal === "random") return randomToggles(parts);
  return new TieNoTie(parts, proposal === "triadic" && !space.modes);
}
