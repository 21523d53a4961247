export const NEUTRAL = "#555555";

/** Observable's ten categorical colours, less the grey that would read as "no group". */
const COLORS = "#4269d0 #efb118 #ff725c #6cc5b0 #3ca951 #ff8ab7 #a463f2 #97bbf5 #9c6b4e".split(" ");
const GOLDEN_ANGLE = 137.5;

/** The colour of a group, from 0. Past the palette, hues go round without ever meeting. */
export function groupColor(group: number): string {
  if (group < COLORS.length) return COLORS[group];
  const channel = (shift: number): string => {
    const level = 150 + 80 * Math.cos(((group * GOLDEN_ANGLE + shift) * Math.PI) / 180);
    return Math.round(level).toString(16);
  };
  return `#${channel(0)}${channel(120)}${channel(240)}`;
}
