import type { Network } from "../../record/network.js";
import { atOrigin, type Positions } from "./positions.js";

/** The nodes on a circle, one unit apart, anticlockwise from the right. */
export function circleLayout({ nodeCount }: Network): Positions {
  const positions = atOrigin(nodeCount);
  const radius = nodeCount < 2 ? 0 : 1 / (2 * Math.sin(Math.PI / nodeCount));
  for (let node = 0; node < nodeCount; node++) {
    const angle = (2 * Math.PI * node) / nodeCount;
    positions.x[node] = radius * Math.cos(angle);
    positions.y[node] = radius * Math.sin(angle);
  }
  return positions;
}
