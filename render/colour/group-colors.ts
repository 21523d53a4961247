export const NEUTRAL = "#555555";

/**
 * Colours that readers with a colour vision deficiency tell apart: six of Okabe and Ito's, and then
 * six of Paul Tol's that differ from those in lightness.
 */
// prettier-ignore
export const GROUP_COLORS: readonly string[] = [
  "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00",
  "#332288", "#bbcc33", "#882255", "#225522", "#ffaabb", "#99ddcc",
];

/** The colour of a group, from 0. Past the palette, the colours come round again. */
export function groupColor(group: number): string {
  return GROUP_COLORS[group % GROUP_COLORS.length];
}
