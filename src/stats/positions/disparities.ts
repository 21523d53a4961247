import { isotonic } from "../../numeric/isotonic.js";
import { dot, largest, smallest, sum } from "../../numeric/vectors.js";

/** What kind of function of the input the points' distances are held to. */
export type ScaleLevel = "ratio" | "interval" | "ordinal";

/** Gives the function of the input that is nearest to some distances, by least squares. */
export type DisparityRegression = (distances: Float64Array) => Float64Array;

export function regressionOn(
  dissimilarities: Float64Array,
  level: ScaleLevel,
): DisparityRegression {
  return { ratio: proportional, interval: linear, ordinal: monotone }[level](dissimilarities);
}

function proportional(dissimilarities: Float64Array): DisparityRegression {
  const squares = dot(dissimilarities, dissimilarities) || 1;
  return (distances) => {
    const factor = dot(dissimilarities, distances) / squares;
    return dissimilarities.map((value) => factor * value);
  };
}

function linear(dissimilarities: Float64Array): DisparityRegression {
  const mean =
    largest(dissimilarities) === smallest(dissimilarities)
      ? dissimilarities[0]
      : sum(dissimilarities) / dissimilarities.length;
  const slopePart = proportional(dissimilarities.map((value) => value - mean));
  return (distances) => {
    const level = sum(distances) / distances.length;
    return slopePart(distances).map((value) => value + level);
  };
}

/** Tied inputs may come in any order: the primary approach of Kruskal 1964. */
function monotone(dissimilarities: Float64Array): DisparityRegression {
  const order = Array.from(dissimilarities.keys());
  return (distances) => {
    order.sort((a, b) => dissimilarities[a] - dissimilarities[b] || distances[a] - distances[b]);
    const rising = isotonic(Float64Array.from(order, (pair) => distances[pair]));
    const fitted = new Float64Array(dissimilarities.length);
    order.forEach((pair, at) => (fitted[pair] = rising[at]));
    return fitted;
  };
}
