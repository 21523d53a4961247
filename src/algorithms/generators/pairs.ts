// Numbers the pairs of nodes, so that choosing edges becomes choosing numbers.

/** Which pairs of nodes can be an edge. */
export interface PairRule {
  readonly directed: boolean;
  readonly loops: boolean;
}

export function allowedPairs(nodeCount: number, { directed, loops }: PairRule): number {
  const different = (nodeCount * Math.max(0, nodeCount - 1)) / (directed ? 1 : 2);
  return different + (loops ? nodeCount : 0);
}

/** The pair with a number below {@link allowedPairs}. */
export function pairAt(number: number, nodeCount: number, rule: PairRule): [number, number] {
  if (rule.directed) {
    const width = rule.loops ? nodeCount : nodeCount - 1;
    const from = Math.floor(number / width);
    const to = number % width;
    return [from, rule.loops || to < from ? to : to + 1];
  }
  const row = Math.floor((Math.sqrt(8 * number + 1) - 1) / 2);
  return [number - (row * (row + 1)) / 2, rule.loops ? row : row + 1];
}

/** The inverse of {@link pairAt}, for a rule without loops. */
export function numberOfPair(
  from: number,
  to: number,
  nodeCount: number,
  directed: boolean,
): number {
  if (directed) return from * (nodeCount - 1) + (to < from ? to : to - 1);
  const high = Math.max(from, to);
  return (high * (high - 1)) / 2 + Math.min(from, to);
}
