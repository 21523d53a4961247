import { type Model, ModelStatistics } from "../model.js";
import { Strata } from "./strata.js";

/** What the chains of one model share, within a thread. */
export interface ChainModel extends Model {
  readonly statistics: ModelStatistics;
  readonly strata: Strata;
  /** The change statistics of the terms that the strata do not hold. */
  readonly unstratified: ModelStatistics;
}

/** Without `stratifies`, a move lists the changes of every term. */
export function chainModelOf(model: Model, stratifies: boolean = true): ChainModel {
  const strata = new Strata(model, stratifies ? model.terms : []);
  const unstratified = new ModelStatistics(model, strata.terms);
  return { ...model, statistics: new ModelStatistics(model), strata, unstratified };
}
