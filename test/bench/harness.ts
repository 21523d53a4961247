/** The Python that has the peers. */
export const PYTHON = process.env.PYTHON ?? "python3";

/** One line of the benchmark: our figure beside a peer's, taken in the same run. */
export interface Comparison {
  name: string;
  peerName: string;
  ours: number;
  peer: number;
  /** The ratio of ours to the peer's that the project aims to stay within. */
  target: number;
  unit?: string;
}

export function report({ name, peerName, ours, peer, target, unit = "ms" }: Comparison): void {
  const figure = (value: number) => `${Number(value.toPrecision(3))} ${unit}`;
  const ratio = ours / peer;
  const verdict = `${ratio.toFixed(2)}x, target ${target}x${ratio > target ? ": MISSED" : ""}`;
  console.log(`${name}: ${figure(ours)}, ${peerName} ${figure(peer)} (${verdict})`);
}

/**
 * The median time of some runs, in milliseconds. Each run's `prepare` is not timed. Garbage is
 * collected only before the first, since a forced collection also throws compiled code away.
 */
export async function time<Input = undefined>(
  work: (input: Input) => unknown,
  { runs = 5, prepare }: { runs?: number; prepare?: () => Input } = {},
): Promise<number> {
  const times: number[] = [];
  globalThis.gc?.();
  for (let run = 0; run < runs; run++) {
    const input = prepare?.() as Input;
    const start = performance.now();
    await work(input);
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[runs >> 1];
}

/** The rows of a seeded random graph without loops. Edges may repeat. */
export function randomRows(nodeCount: number, edgeCount: number) {
  let state = 1;
  const draw = (bound: number) => (state = (state * 48_271) % 2_147_483_647) % bound;
  const nodes = Array.from({ length: nodeCount }, (_, at) => ({ id: at + 1, score: draw(100) }));
  const edges = Array.from({ length: edgeCount }, () => {
    const from = draw(nodeCount);
    const to = (from + 1 + draw(nodeCount - 1)) % nodeCount;
    return { from: from + 1, to: to + 1, load: draw(100) };
  });
  return { nodes, edges };
}

/** Whether a line is to run: all are, unless `ONLY` lists some with commas between. */
export const isWanted = (name: string) => process.env.ONLY?.split(",").includes(name) ?? true;
