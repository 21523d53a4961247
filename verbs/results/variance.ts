import { range } from "../../src/support/lists.js";
import { type DataFrame, frameOf } from "../../src/table/data-frame.js";

/** What one axis of a map accounts for. */
export interface AxisVariance {
  /** It counts from 1. */
  axis: number;
  /** Its share of the variance. */
  share: number;
  /** The share of this axis and those before it. */
  cumulative: number;
}

export const SHARE_LABEL = "Share of the variance";

export function varianceFrame(
  variances: readonly number[],
  total: number,
): DataFrame<AxisVariance> {
  const share = variances.map((variance) => variance / (total || 1));
  let soFar = 0;
  const cumulative = share.map((own) => (soFar += own));
  return frameOf({ axis: range(share.length, 1), share, cumulative });
}
