// A bundler keeps these parts out of a page's first load.
import type * as eager from "./late-parts.js";

export const loadPlots: typeof eager.loadPlots = () => import("../../render/plots.js");
