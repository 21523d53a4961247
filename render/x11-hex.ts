import { x11Colors } from "./x11-colors.js";

let known: ReadonlyMap<string, string> | undefined;

/** The hex code of a colour that Graphviz knows by name. Any other text is given back. */
export function hexOf(color: string): string {
  return (known ??= x11Colors()).get(color.toLowerCase()) ?? color;
}
