// Graphviz's own PostScript knows only Latin-1, and charts have none. So resvg reduces the SVG to
// groups of paths, with text as outlines, and those translate one for one.
import { SaxesParser } from "saxes";
import type { FontFile } from "./fonts.js";
import { withResvg } from "./resvg.js";
import { type Size, sizeOf } from "./svg.js";

type Attributes = Record<string, string | undefined>;

const PROLOGUE = [
  "/M {moveto} bind def /L {lineto} bind def /C {curveto} bind def /Z {closepath} bind def",
  "% A quadratic curve, raised to a cubic one.",
  "/Q {/y exch def /x exch def /b exch 2 mul def /a exch 2 mul def",
  "  currentpoint b add 3 div exch a add 3 div exch a x add 3 div b y add 3 div x y curveto} def",
];

/** One page of Encapsulated PostScript. */
export async function toPostScript(svg: string, fonts: readonly FontFile[]): Promise<string> {
  const size = sizeOf(svg);
  const outlines = await withResvg(svg, fonts, (drawing) => drawing.toString());
  return [
    "%!PS-Adobe-3.0 EPSF-3.0",
    "%%Creator: graphverbs",
    `%%BoundingBox: 0 0 ${Math.ceil(size.width)} ${Math.ceil(size.height)}`,
    "%%EndComments",
    ...PROLOGUE,
    `<< /PageSize [${size.width} ${size.height}] >> setpagedevice`,
    translate(outlines, size),
    "showpage",
    "%%EOF\n",
  ].join("\n");
}

function translate(outlines: string, size: Size): string {
  const lines: string[] = [];
  /** A gradient is drawn in its first colour. */
  const gradients = new Map<string, string>();
  const opacities = [1];
  let gradient = "";
  let isDefinition = false;
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const own = attributes as Attributes;
    if (name === "defs") isDefinition = true;
    if (name.endsWith("Gradient")) gradient = `url(#${own.id})`;
    if (name === "stop" && !gradients.has(gradient)) gradients.set(gradient, own["stop-color"]!);
    if (isDefinition) return;
    opacities.push(opacities.at(-1)! * Number(own.opacity ?? 1));
    lines.push(name === "svg" ? `gsave ${viewport(own.viewBox!, size)}` : "gsave");
    if (own.transform) lines.push(`[${own.transform.slice("matrix(".length, -1)}] concat`);
    if (name === "path") lines.push(paintPath(own, opacities.at(-1)!, gradients));
  });
  parser.on("closetag", ({ name }) => {
    if (isDefinition) return void (isDefinition = name !== "defs");
    opacities.pop();
    lines.push("grestore");
  });
  parser.write(outlines).close();
  return lines.join("\n");
}

/** Centres the view box on the page, and turns the y axis downward. */
function viewport(viewBox: string, page: Size): string {
  const [left, top, width, height] = viewBox.split(" ").map(Number);
  const scale = Math.min(page.width / width, page.height / height);
  const centre = `${-left - width / 2} ${-top - height / 2} translate`;
  return `${page.width / 2} ${page.height / 2} translate ${scale} ${-scale} scale ${centre}`;
}

function paintPath(path: Attributes, opacity: number, gradients: Map<string, string>): string {
  const colorFor = (part: "fill" | "stroke"): string | undefined => {
    const color = gradients.get(path[part] ?? "") ?? path[part];
    const alpha = opacity * Number(path[`${part}-opacity`] ?? 1);
    return color?.startsWith("#") && alpha > 0 ? onWhite(color, alpha) : undefined;
  };
  const fill = colorFor("fill");
  const stroke = colorFor("stroke");
  const steps = path.d!.replace(/([MLCQ]) ([^A-Z]+)/g, (_, step: string, numbers: string) => {
    return `${numbers.trim().replace(/(\.\d{3})\d+/g, "$1")} ${step}\n`;
  });
  const dashes = path["stroke-dasharray"] ?? "";
  const strokeStyle = `${path["stroke-width"] ?? 1} setlinewidth [${dashes}] 0 setdash`;
  return [
    `newpath ${steps.trim()}`,
    fill && `gsave ${fill} ${path["fill-rule"] === "evenodd" ? "eofill" : "fill"} grestore`,
    stroke && `${stroke} ${strokeStyle} stroke`,
  ]
    .filter(Boolean)
    .join("\n");
}

/** PostScript has no transparency, so a colour is mixed with the paper's. */
function onWhite(hex: string, alpha: number): string {
  const channels = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255);
  return `${channels.map((value) => (1 - alpha + value * alpha).toFixed(3)).join(" ")} setrgbcolor`;
}
