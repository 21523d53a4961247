// The fonts, colours and margins that figures and charts share.

export const FONT_FAMILY = "Helvetica, Arial, sans-serif";

export const FONTS = {
  title: { size: 16, bold: true },
  heading: { size: 12, bold: true },
  text: { size: 11 },
  caption: { size: 11 },
} as const;

/** The height of a line, in ems. */
export const LINE_HEIGHT = 1.25;
/** From the middle of a line down to its baseline, in ems. */
export const BASELINE = 0.35;
export const MARGIN = 14;

export const COLORS = {
  text: "#222222",
  faintText: "#5f5f5f",
  rule: "#d4d4d4",
  line: "#55595e",
  /** Of marks that stand for no value. */
  mark: "#3b7cb3",
  accent: "#d55e00",
  missing: "#808080",
  others: "#b8b0a3",
} as const;
