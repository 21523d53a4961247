// The parts that a browser fetches on first use. Node takes them at once: where tsx runs the
// package as CommonJS, an import() of our own code would load a second copy of every class.
import * as plots from "../../render/plots.js";

export const loadPlots = (): Promise<typeof plots> => Promise.resolve(plots);
