// A bundler keeps this part out of a page's first load.
import type * as eager from "./late-runs.js";

export const loadErgm: typeof eager.loadErgm = () => import("./runs.js");
