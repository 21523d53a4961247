// A page's main thread may not wait for workers, so it does every block itself.
import type * as node from "./workers.js";

export const workerCountFor: typeof node.workerCountFor = () => 0;
export const assign: typeof node.assign = () => undefined;
