// The fonts of exported files. They come with the package, so every machine draws alike.
import type * as Fontkit from "fontkit";
import { decodeEntities } from "../../src/formats/text/entities.js";
import { loadFontkit } from "../../src/platform/converters.js";
import { readBytes, readPackageFile } from "../../src/platform/files.js";
import { GraphError } from "../../src/support/errors.js";
import { listed, show } from "../../src/support/messages.js";
import { warn } from "../../src/support/warnings.js";
import { fontKindOf } from "../text/measure.js";
import { replaceTexts } from "./svg.js";

export type FontFile = string | Uint8Array;

export interface Face {
  readonly family: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly bytes: Uint8Array;
  /** Which font of a collection this is. */
  readonly member?: string;
}

/** An SVG in which every `font-family` names one of the faces. */
export interface SvgWithFonts {
  readonly svg: string;
  readonly faces: readonly Face[];
}

interface OpenFace extends Face {
  readonly font: Fontkit.Font;
}

/** They have the widths of Helvetica, Times and Courier. */
const FAMILIES = { sans: "Arimo", serif: "Tinos", mono: "Cousine" };
export const DEFAULT_FAMILY = FAMILIES.sans;

/** Gives each piece of text a font that is at hand, and warns of glyphs that none has. */
export async function resolveFonts(
  source: string,
  files: readonly FontFile[],
): Promise<SvgWithFonts> {
  const added = await Promise.all(files.map(openAdded));
  const families = new Set([DEFAULT_FAMILY]);
  const named = source.replace(/font-family="([^"]*)"/g, (_, wanted: string) => {
    const own = added.find(({ family }) => isNamedIn(wanted, family))?.family;
    if (own === undefined) families.add(FAMILIES[fontKindOf(wanted)]);
    return `font-family="${own ?? FAMILIES[fontKindOf(wanted)]}"`;
  });
  const bundled = [...families].flatMap((family) => bundledFaces(family, named));
  return { svg: await withFallbacks(named, bundled[0], added), faces: [...bundled, ...added] };
}

function isNamedIn(list: string, family: string): boolean {
  const names = decodeEntities(list).toLowerCase().split(",");
  return names.some((name) => name.replace(/["']/g, "").trim() === family.toLowerCase());
}

function bundledFaces(family: string, svg: string): Face[] {
  const weights = svg.includes("font-weight") ? [false, true] : [false];
  const slants = svg.includes("font-style") ? [false, true] : [false];
  return weights.flatMap((bold) =>
    slants.map((italic) => {
      const style = (bold ? "700Bold" : "400Regular") + (italic ? "_Italic" : "");
      const file = `@expo-google-fonts/${family.toLowerCase()}/${style}/${family}_${style}.ttf`;
      return { family, bold, italic, bytes: readPackageFile(file) };
    }),
  );
}

async function openAdded(file: FontFile): Promise<OpenFace> {
  const bytes = typeof file === "string" ? readBytes(file) : file;
  const fontkit = await loadFontkit();
  try {
    const { font, member } = open(fontkit, bytes);
    const { bold, italic } = font["OS/2"].fsSelection;
    return {
      family: (font.familyName ?? "Added").replace(/["&<>]/g, ""),
      bold,
      italic,
      bytes,
      member,
      font,
    };
  } catch (cause) {
    const name = typeof file === "string" ? show(file) : "the font";
    const message = `cannot read ${name} as a font. Give a .ttf, .otf or .ttc file.`;
    throw new GraphError("malformedFile", message, { cause });
  }
}

function open(fontkit: typeof Fontkit, bytes: Uint8Array): { font: Fontkit.Font; member?: string } {
  const opened = fontkit.create(bytes);
  if ("fonts" in opened) return { font: opened.fonts[0], member: opened.fonts[0].postscriptName! };
  if (opened.type !== "TTF") throw new Error("resvg cannot read web fonts");
  return { font: opened };
}

const BEYOND_LATIN = /[^\0-\xFF]/u;
const INVISIBLE = /[\p{Cf}\p{Variation_Selector}]/u;

/** Wraps each run of characters that the bundled fonts lack in a span with a font that has them. */
async function withFallbacks(svg: string, base: Face, added: readonly OpenFace[]): Promise<string> {
  if (!BEYOND_LATIN.test(svg)) return svg;
  const { font } = open(await loadFontkit(), base.bytes);
  const missing = new Set<string>();
  const withFallback = (character: string): string => {
    const code = character.codePointAt(0)!;
    if (font.hasGlyphForCodePoint(code) || INVISIBLE.test(character)) return character;
    const other = added.find((face) => face.font.hasGlyphForCodePoint(code));
    if (other) return `<tspan font-family="${other.family}">${character}</tspan>`;
    missing.add(character);
    return character;
  };
  const result = replaceTexts(svg, (text) => joinSpans(text.replace(/[^\0-\xFF]/gu, withFallback)));
  if (missing.size > 0) {
    const wayOut = "Add a font that has them with the fonts option.";
    warn("missingGlyph", `no font has the characters ${listed([...missing])}. ${wayOut}`);
  }
  return result;
}

/** Scripts whose letters join are shaped rightly only within one span. */
function joinSpans(markup: string): string {
  return markup.replace(/(<tspan [^>]*>)[^<]*<\/tspan>(?: ?\1[^<]*<\/tspan>)+/g, (run, start) => {
    return `${start}${run.replace(/<[^>]*>/g, "")}</tspan>`;
  });
}
