// A converter spends far more on an element than on a line, so a large figure's edges are merged.

const LAYER = /(<g class="edges"[^>]*>\n)(<path class="edge"[^]*?)(?=<\/g>)/g;
const EDGE = /<path class="edge" data-id="\d+"([^>]*?) d="([^"]*)"\/>\n/g;
const MIN_EDGES = 5000;
/** The lines of one path do not darken where they cross, so few share one. */
const EDGES_PER_PATH = 16;

/** The same picture, in which edges that look alike share paths. */
export function withMergedEdges(svg: string): string {
  return svg.replace(LAYER, (_, start: string, layer: string) => start + merged(layer));
}

function merged(layer: string): string {
  const paths: string[] = [];
  const pending = new Map<string, string[]>();
  const flush = (lines: string[], style: string): void => {
    if (lines.length > 0) paths.push(`<path${style} d="${lines.splice(0).join("")}"/>\n`);
  };
  let count = 0;
  const rest = layer.replace(EDGE, (_, style: string, line: string) => {
    const lines = pending.get(style) ?? [];
    pending.set(style, lines);
    if (lines.push(line) === EDGES_PER_PATH) flush(lines, style);
    count++;
    return "";
  });
  pending.forEach(flush);
  return count < MIN_EDGES ? layer : paths.join("") + rest;
}
