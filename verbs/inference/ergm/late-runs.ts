// A browser fetches the runs of an ERGM on first use, and Node at once: see `late-parts.ts`.
import * as runs from "./runs.js";

export const loadErgm = (): Promise<typeof runs> => Promise.resolve(runs);
