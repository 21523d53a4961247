// Graphviz's own PostScript knows only Latin-1, and charts have none. So resvg reduces the SVG to
// groups of paths, with text as outlines, and those translate one for one.
import { SaxesParser } from "saxes";
import { rgbOfHex } from "../colour/hex.js";
import { type Conversion, convertSvg, svgOfImage } from "./resvg.js";
import { type Size, sizeOf } from "./svg.js";

type Attributes = Record<string, string | undefined>;

/** In pixels. */
const IMAGE_SIDE = 200;

const PROLOGUE = [
  "/M {moveto} bind def /L {lineto} bind def /C {curveto} bind def /Z {closepath} bind def",
  "% A quadratic curve, raised to a cubic one.",
  "/Q {/y exch def /x exch def /b exch 2 mul def /a exch 2 mul def",
  "  currentpoint b add 3 div exch a add 3 div exch a x add 3 div b y add 3 div x y curveto} def",
];

/** One page of Encapsulated PostScript. */
export async function toPostScript(svg: string, conversion: Conversion): Promise<string> {
  const size = sizeOf(svg);
  const outlines = await convertSvg(svg, "outlines", conversion);
  const steps = await Promise.all(translate(outlines, size));
  return [
    "%!PS-Adobe-3.0 EPSF-3.0",
    "%%Creator: graphverbs",
    `%%BoundingBox: 0 0 ${Math.ceil(size.width)} ${Math.ceil(size.height)}`,
    "%%EndComments",
    ...PROLOGUE,
    `<< /PageSize [${size.width} ${size.height}] >> setpagedevice`,
    steps.join("\n"),
    "showpage",
    "%%EOF\n",
  ].join("\n");
}

function translate(outlines: string, size: Size): Promise<string>[] {
  const lines: (string | Promise<string>)[] = [];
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
    if (name === "image") lines.push(paintImage(own));
  });
  parser.on("closetag", ({ name }) => {
    if (isDefinition) return void (isDefinition = name !== "defs");
    opacities.pop();
    lines.push("grestore");
  });
  parser.write(outlines).close();
  return lines.map((line) => Promise.resolve(line));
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

/** The image as rows of hexadecimal RGB, on white. */
async function paintImage(image: Attributes): Promise<string> {
  const box = { width: Number(image.width), height: Number(image.height) };
  const scale = IMAGE_SIDE / Math.max(box.width, box.height);
  const width = Math.ceil(scale * box.width);
  const height = Math.ceil(scale * box.height);
  const svg = svgOfImage(image["xlink:href"]!.replace(/\s/g, ""), { width, height });
  const pixels = await convertSvg(svg, "pixels", { background: "white" });
  const rgb = Array.from(pixels, (byte, at) =>
    at % 4 < 3 ? byte.toString(16).padStart(2, "0") : "",
  );
  return [
    `${image.x ?? 0} ${image.y ?? 0} translate ${box.width} ${box.height} scale`,
    `${width} ${height} 8 [${width} 0 0 ${height} 0 0]`,
    "currentfile /ASCIIHexDecode filter false 3 colorimage",
    `${rgb.join("").replace(/.{96}(?!$)/g, "$&\n")}>`,
  ].join("\n");
}

/** PostScript has no transparency, so a colour is mixed with the paper's. */
function onWhite(hex: string, alpha: number): string {
  const channels = rgbOfHex(hex).map((byte) => byte / 255);
  return `${channels.map((value) => (1 - alpha + value * alpha).toFixed(3)).join(" ")} setrgbcolor`;
}
