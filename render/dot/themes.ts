import type { AttrType, GlobalAttr } from "../../src/record/record.js";
import { oneOf, type Reader } from "../../src/support/options.js";

/** `lr`, `tb`, `rl` and `bt` are layered layouts in that direction; `null` sets no attributes. */
export type AttrTheme = "default" | "lr" | "tb" | "rl" | "bt" | "fdp" | "kk" | null;

function attrsOf(attrType: AttrType, values: Record<string, string>): GlobalAttr[] {
  return Object.entries(values).map(([attr, value]) => ({ attr, value, attrType, preset: true }));
}

function themeWith(layout: Record<string, string>): readonly GlobalAttr[] {
  return [
    ...attrsOf("graph", { ...layout, outputorder: "edgesfirst", bgcolor: "white" }),
    ...attrsOf("node", {
      fontname: "Helvetica",
      fontsize: "10",
      shape: "circle",
      fixedsize: "true",
      width: "0.5",
      style: "filled",
      fillcolor: "aliceblue",
      color: "gray70",
      fontcolor: "gray50",
    }),
    ...attrsOf("edge", {
      fontname: "Helvetica",
      fontsize: "8",
      len: "1.5",
      color: "gray80",
      arrowsize: "0.5",
    }),
  ];
}

/** DiagrammeR's themes. */
export const THEMES: Record<NonNullable<AttrTheme>, readonly GlobalAttr[]> = {
  default: themeWith({ layout: "neato" }),
  lr: themeWith({ layout: "dot", rankdir: "LR" }),
  tb: themeWith({ layout: "dot", rankdir: "TB" }),
  rl: themeWith({ layout: "dot", rankdir: "RL" }),
  bt: themeWith({ layout: "dot", rankdir: "BT" }),
  fdp: themeWith({ layout: "fdp" }),
  kk: themeWith({ layout: "neato", mode: "KK" }),
};

const themeName = oneOf(Object.keys(THEMES) as NonNullable<AttrTheme>[]);

/** Reads the `attrTheme` option as the global attributes that it stands for. */
export const attrTheme: Reader<readonly GlobalAttr[]> = (value, name) =>
  value === null ? [] : THEMES[themeName(value ?? "default", name)];
