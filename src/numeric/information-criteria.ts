export interface InformationCriteria {
  readonly aic: number;
  readonly bic: number;
}

/** The criteria of Akaike (1974) and Schwarz (1978). */
export function informationCriteria(
  deviance: number,
  parameterCount: number,
  observations: number,
): InformationCriteria {
  return {
    aic: deviance + 2 * parameterCount,
    bic: deviance + parameterCount * Math.log(observations),
  };
}
