import { escapeMarkup } from "../../src/support/html.js";
import { inlineSvg } from "../export/svg.js";

/** A longer value is cut short in a tooltip. */
export const MAX_VALUE_LENGTH = 200;

/** An HTML page that needs no other file. */
export function page(title: string | undefined, style: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title ?? "Graph")}</title>
<style>${style}</style>
</head>
<body>
${body}
</body>
</html>
`;
}

export function svgPage(svg: string, title: string | undefined): string {
  const style = "body { margin: 1rem; text-align: center } svg { max-width: 100%; height: auto }";
  return page(title, style, inlineSvg(svg));
}

/** Data for a script. No text in it can end the element. */
export function jsonElement(id: string, data: unknown): string {
  const json = JSON.stringify(data).replaceAll("<", "\\u003c");
  return `<script id="${id}" type="application/json">${json}</script>`;
}

export function scriptElement(source: string): string {
  return `<script>${source.replace(/<(?=\/script|!--)/gi, "\\x3c")}</script>`;
}
