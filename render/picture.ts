import { filePath } from "../src/formats/paths.js";
import { writeFile } from "../src/formats/write-file.js";
import { GraphError, within } from "../src/support/errors.js";
import { show } from "../src/support/messages.js";
import {
  abortSignal,
  listOf,
  oneOf,
  optional,
  type OptionsOf,
  positive,
  type Reader,
  readOptions,
} from "../src/support/options.js";
import { INSPECT } from "../src/table/print.js";
import { toPdf, toPng, toPostScript, withMergedEdges } from "./export/conversions.js";
import { completeSize, inlineSvg, resized, sizeOf } from "./export/svg.js";
import { svgPage } from "./page/page.js";
import { PICTURE_TYPES, type PictureFileType, pictureTypeOf } from "./picture-types.js";

/** A TrueType or OpenType font: the path of its file, or its bytes. */
export type FontSource = string | URL | Uint8Array;

export interface PictureOptions {
  /** In pixels, or points for PDF and PostScript. By default it follows from the height. */
  width?: number;
  /** In pixels, or points for PDF and PostScript. By default it follows from the width. */
  height?: number;
  /** More fonts for PNG, PDF and PostScript, used by name and for glyphs that the others lack. */
  fonts?: FontSource | readonly FontSource[];
  /** Aborts the work. */
  signal?: AbortSignal;
}

export interface SavePictureOptions extends PictureOptions {
  /** The format: by default, that of the file's extension. */
  fileType?: PictureFileType;
}

const font: Reader<string | Uint8Array> = (value, name) =>
  value instanceof Uint8Array ? value : filePath(value, name);

const fontList = listOf(font);
/** The bytes of one font are no list of fonts. */
const fonts: typeof fontList = (value, name) =>
  fontList(value instanceof Uint8Array ? [value] : value, name);

/** Named, since an inferred `Uint8Array` has a parameter that TypeScript 5.4 does not know. */
export type Fonts = (string | Uint8Array)[];

export const PICTURE_OPTIONS = {
  width: optional(positive),
  height: optional(positive),
  fonts: optional<Fonts>(fonts, []),
  signal: abortSignal,
};

export type PictureSettings = OptionsOf<typeof PICTURE_OPTIONS>;

/** What a picture is made of. */
export interface PictureParts extends Partial<Omit<PictureSettings, "signal">> {
  /** With a `width`, a `height` and a `viewBox` on its root. */
  readonly svg: string;
  readonly title?: string;
  readonly dot?: string;
  /** A page to use in place of one that shows the SVG. */
  readonly html?: string;
  /** Likewise, but made only when it is asked for. A notebook shows the SVG. */
  readonly makePage?: () => string;
}

const JUPYTER_DISPLAY: unique symbol = Symbol.for("Jupyter.display");

/** The content of a picture's file. */
export let encodePicture: (
  picture: Picture,
  fileType: PictureFileType,
  settings?: Partial<PictureSettings>,
) => Promise<string | Uint8Array>;

/** The fonts that a picture was given. */
export let fontsOf: (picture: Picture) => PictureSettings["fonts"];

/** A drawing or a chart. It shows itself in a Deno or Jupyter notebook. */
export class Picture {
  /** The picture as SVG text. */
  readonly svg: string;
  readonly #parts: PictureParts;

  static {
    fontsOf = (picture) => picture.#parts.fonts ?? [];
    encodePicture = (picture, fileType, settings = {}) => {
      const { width, height, signal, fonts = [] } = settings;
      const parts = { ...picture.#parts, ...(width || height ? { width, height } : {}) };
      return encode({ ...parts, fonts: [...fonts, ...(parts.fonts ?? [])] }, fileType, signal);
    };
  }

  /** @internal */
  constructor(parts: PictureParts) {
    this.#parts = parts;
    this.svg = sizedSvg(parts);
    Object.freeze(this);
  }

  /** A page that shows the picture, and needs no other file. */
  get html(): string {
    return pageOf(this.#parts);
  }

  /**
   * Writes the picture as SVG, PNG, PDF, PostScript, HTML or DOT, by the file's extension.
   * @example await (await graph.renderGraph()).save("graph.png", { width: 600 })
   */
  save(path: string | URL, options?: SavePictureOptions): Promise<void> {
    return savePicture(this, path, options);
  }

  toString(): string {
    const { width, height } = sizeOf(this.svg);
    const name = this.#parts.title === undefined ? "" : ` ${show(this.#parts.title)}`;
    const size = `${Math.round(width)} by ${Math.round(height)}`;
    return `Picture${name}, ${size}: use svg, html or save(path)`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  /** @internal What Deno's kernel shows. */
  [JUPYTER_DISPLAY](): Record<string, string> {
    const bundle = { "image/svg+xml": inlineSvg(this.svg), "text/plain": this.toString() };
    if (this.#parts.html === undefined) return bundle;
    const source = this.#parts.html.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
    const style = "width: 100%; height: 600px; border: 0";
    return { ...bundle, "text/html": `<iframe srcdoc="${source}" style="${style}"></iframe>` };
  }

  /** @internal What the IJavascript kernel shows. */
  _toMime(): Record<string, string> {
    return this[JUPYTER_DISPLAY]();
  }
}

function sizedSvg(parts: PictureParts): string {
  const { svg, width, height } = parts;
  return width || height ? resized(svg, completeSize(sizeOf(svg), parts)) : svg;
}

function pageOf(parts: PictureParts): string {
  return parts.html ?? parts.makePage?.() ?? svgPage(sizedSvg(parts), parts.title);
}

async function encode(
  parts: PictureParts,
  type: PictureFileType,
  signal: AbortSignal | undefined,
): Promise<string | Uint8Array> {
  const { fonts = [] } = parts;
  switch (type) {
    case "svg":
      return sizedSvg(parts);
    case "html":
      return pageOf(parts);
    case "png":
      return toPng(withMergedEdges(parts.svg), parts, { fonts, signal });
    case "pdf":
      return toPdf(withMergedEdges(sizedSvg(parts)), fonts, parts.title);
    case "ps":
    case "eps":
      return toPostScript(withMergedEdges(sizedSvg(parts)), { fonts, signal });
    case "dot":
      if (parts.dot !== undefined) return parts.dot;
      throw new GraphError("unavailable", "a plot has no DOT text. Save it as SVG, PNG or PDF.");
  }
}

/** The write is asked for at once, so that it does not overtake a later one while it is drawn. */
export function savePicture(
  picture: Picture | Promise<Picture>,
  path: string | URL,
  options: SavePictureOptions | undefined,
): Promise<void> {
  // A bad path is reported first, and a failed drawing must then not go unhandled.
  Promise.resolve(picture).catch(() => undefined);
  return within("save", async () => {
    const file = filePath(path, "path");
    const { fileType = pictureTypeOf(file), ...settings } = readOptions(options, {
      fileType: optional(oneOf(PICTURE_TYPES)),
      ...PICTURE_OPTIONS,
    });
    const content = Promise.resolve(picture).then((ready) =>
      encodePicture(ready, fileType, settings),
    );
    await writeFile(file, content, settings.signal);
  });
}
