import { dot, largest, smallest, sum } from "../../numeric/vectors.js";

/** What kind of function of the input the points' distances are held to. */
export type ScaleLevel = "ratio" | "interval" | "ordinal";

/** Gives the function of the input that is nearest to some distances, by least squares. */
export type Regression = (distances: Float64Array) => Float64Array;

export function regressionOn(input: Float64Array, level: ScaleLevel): Regression {
  return { ratio: proportional, interval: linear, ordinal: monotone }[level](input);
}

function proportional(input: Float64Array): Regression {
  const squares = dot(input, input) || 1;
  return (distances) => {
    const factor = dot(input, distances) / squares;
    return input.map((value) => factor * value);
  };
}

function linear(input: Float64Array): Regression {
  const mean = largest(input) === smallest(input) ? input[0] : sum(input) / input.length;
  const slopePart = proportional(input.map((value) => value - mean));
  return (distances) => {
    const level = sum(distances) / distances.length;
    return slopePart(distances).map((value) => value + level);
  };
}

/** Tied inputs may come in any order: the primary approach of Kruskal 1964. */
function monotone(input: Float64Array): Regression {
  const order = Array.from(input.keys());
  return (distances) => {
    order.sort((a, b) => input[a] - input[b] || distances[a] - distances[b]);
    const rising = isotonic(Float64Array.from(order, (pair) => distances[pair]));
    const fitted = new Float64Array(input.length);
    order.forEach((pair, at) => (fitted[pair] = rising[at]));
    return fitted;
  };
}

/** The nearest values that never fall, by pooling adjacent violators (Ayer and others 1955). */
function isotonic(values: Float64Array): Float64Array {
  const starts: number[] = [];
  const means: number[] = [];
  values.forEach((value, at) => {
    let [start, mean] = [at, value];
    while (means.length > 0 && means.at(-1)! > mean) {
      const earlier = starts.pop()!;
      mean = (means.pop()! * (start - earlier) + mean * (at + 1 - start)) / (at + 1 - earlier);
      start = earlier;
    }
    starts.push(start);
    means.push(mean);
  });
  const fitted = new Float64Array(values.length);
  means.forEach((mean, pool) => fitted.fill(mean, starts[pool], starts[pool + 1]));
  return fitted;
}
