export const METHODS = ["MCMLE", "robbinsMonro", "stochasticApproximation", "stepping"] as const;
export const TERMINATIONS = ["confidence", "hummel", "hotelling", "precision", "none"] as const;

/** How the maximum likelihood estimate is sought. */
export type ErgmMethod = (typeof METHODS)[number];
/** When MCMLE stops. */
export type ErgmTermination = (typeof TERMINATIONS)[number];
