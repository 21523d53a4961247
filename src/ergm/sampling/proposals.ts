import type { Random } from "../../support/random.js";
import type { FreeDyads } from "../free-dyads.js";
import type { ChainModel } from "./chain-model.js";
import type { ChainState } from "./chain-state.js";
import type { DyadPicker } from "./dyad-picker.js";

export const PROPOSALS = ["TNT", "random", "stratified", "triadic"] as const;

/** How a chain picks the dyad to toggle. */
export type Proposal = (typeof PROPOSALS)[number];

/** The dyads that a chain may toggle. */
export type Scope = "all" | "missing" | "observed";

/** Proposes moves, each of which leaves the model's distribution as it is. */
export interface Proposer {
  /** Tries one move. */
  step(): void;
}

/** What a proposer works with. */
export interface ProposerParts {
  readonly model: ChainModel;
  readonly state: ChainState;
  readonly random: Random;
  readonly free: FreeDyads;
  readonly picker: DyadPicker;
}
