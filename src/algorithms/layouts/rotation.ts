import { boundsOf, type Positions } from "./positions.js";

const ANGLE_COUNT = 45;

export function rotated({ x, y }: Positions, angle: number): Positions {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return {
    x: x.map((_, at) => cos * x[at] - sin * y[at]),
    y: y.map((_, at) => sin * x[at] + cos * y[at]),
  };
}

/** Turned so that the bounding box is about as small as it can be, and lies on its longer side. */
export function withSmallestBox(positions: Positions): Positions {
  let bestAngle = 0;
  let bestArea = Infinity;
  for (let step = 0; step < ANGLE_COUNT; step++) {
    const angle = (step / ANGLE_COUNT) * (Math.PI / 2);
    const { width, height } = boundsOf(rotated(positions, angle));
    if (width * height >= bestArea) continue;
    bestArea = width * height;
    bestAngle = width >= height ? angle : angle + Math.PI / 2;
  }
  return rotated(positions, bestAngle);
}
