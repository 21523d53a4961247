// What runs Markov chains, which verbs reach through `loadErgm`.
export { fit } from "./fitting/fit.js";
export { anneal } from "./sampling/anneal.js";
export { simulate } from "./simulate.js";
