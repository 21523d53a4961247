// Small edits to the SVG text that Graphviz and Plot write.

/** A width and a height. Either may be left to follow from the other. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

const ROOT = /<svg\b[^>]*>/;

/** The size in the root element's own unit, be that points or pixels. */
export function sizeOf(svg: string): Size {
  const root = ROOT.exec(svg)?.[0] ?? "";
  const read = (name: string): number =>
    Number(new RegExp(`\\s${name}="([\\d.]+)`).exec(root)?.[1]);
  return { width: read("width") || 1, height: read("height") || 1 };
}

/** The wanted size, with a side that is left out kept in proportion. */
export function completeSize(natural: Size, { width, height }: Partial<Size>): Size {
  const scale = width ? width / natural.width : height ? height / natural.height : 1;
  return { width: width ?? natural.width * scale, height: height ?? natural.height * scale };
}

/** The same drawing at a size in pixels. Its `viewBox` centres it there, whole and undistorted. */
export function resized(svg: string, size: Size): string {
  return svg.replace(ROOT, (root) =>
    root.replace(/(?<=\s)(width|height)="[^"]*"/g, (_, side: keyof Size) => {
      return `${side}="${rounded(size[side])}"`;
    }),
  );
}

/** Without the XML prologue, which has no place inside a page. */
export function inlineSvg(svg: string): string {
  return svg.slice(Math.max(0, svg.indexOf("<svg")));
}

/** The colour that fills the whole drawing, if one does. */
export function backgroundOf(svg: string): string | undefined {
  const fill = /<(?:polygon|rect) fill="([#\w]+)" stroke="(?:none|transparent)"/.exec(svg)?.[1];
  return fill === "none" || fill === "transparent" ? undefined : fill;
}

/** To a hundredth, which is finer than any eye or printer. */
export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

const TEXT_ELEMENT = /<text\b[^>]*(?<!\/)>.*?<\/text>/gs;

/** Replaces each run of markup between the tags of a `text` element. */
export function replaceTexts(svg: string, replace: (markup: string) => string): string {
  return svg.replace(TEXT_ELEMENT, (element) => element.replace(/(?<=>)[^<]+/g, replace));
}
