/** A character that XML cannot hold, not even by its number, and so no SVG. */
// oxlint-disable-next-line no-control-regex
export const UNPRINTABLE = /[\0-\x08\x0B\x0C\x0E-\x1F\x7F\uFFFE\uFFFF\p{Surrogate}]/u;
