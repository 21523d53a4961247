// A bundler keeps these parts out of a page's first load.
import type * as eager from "./late-parts.js";

export const loadPlots: typeof eager.loadPlots = () => import("../../render/plots.js");
export const loadErgm: typeof eager.loadErgm = () => import("../../src/ergm/engine.js");
