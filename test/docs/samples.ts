// The two graphs that the examples in doc comments may use without making them.
import { createGraph } from "graphverbs";

/** Directed and strongly connected. */
export const graph = createGraph({
  nodesDf: {
    type: "person",
    label: ["Ada", "Bo", "Cy", "Di", "Ed", "Flo"],
    age: [36, 29, 41, 33, 25, 52],
    team: ["red", "red", "red", "blue", "blue", "blue"],
  },
  edgesDf: {
    from: [1, 2, 2, 3, 3, 4, 5, 6, 6],
    to: [2, 1, 3, 1, 4, 5, 6, 4, 1],
    rel: "advises",
    hours: [3, 1, 2, 5, 1, 4, 2, 3, 1],
  },
});

/** Undirected and connected, in two loose groups. */
export const friends = createGraph({
  directed: false,
  nodesDf: {
    label: ["Ada", "Bo", "Cy", "Di", "Ed", "Flo", "Gus", "Hal", "Ivy", "Jo", "Kit", "Lu"],
    age: [36, 29, 41, 33, 25, 52, 47, 31, 38, 27, 44, 30],
    team: [
      "red",
      "red",
      "red",
      "red",
      "red",
      "red",
      "blue",
      "blue",
      "blue",
      "blue",
      "blue",
      "blue",
    ],
  },
  edgesDf: {
    from: [1, 1, 1, 2, 2, 3, 4, 5, 6, 3, 7, 7, 8, 8, 9, 10, 11, 2],
    to: [2, 3, 4, 3, 4, 5, 5, 6, 7, 8, 8, 9, 9, 10, 11, 11, 12, 6],
  },
});
