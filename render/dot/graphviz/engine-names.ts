export const ENGINES = [
  "dot",
  "neato",
  "fdp",
  "sfdp",
  "circo",
  "twopi",
  "osage",
  "patchwork",
] as const;
export const BACKENDS = ["wasm", "system"] as const;

/** Graphviz's layout programs. */
export type Engine = (typeof ENGINES)[number];
/** Which Graphviz draws: the one inside the package, or one that is installed. */
export type Backend = (typeof BACKENDS)[number];
