// PDFKit sets the words of a line from left to right, though it reverses the letters of each Hebrew
// or Arabic word. So the words are put in the order of Unicode's bidirectional algorithm
// beforehand.
import type { Bidi } from "bidi-js";
import { decodeEntities } from "../../src/formats/text/entities.js";
import { loadBidi } from "../../src/platform/converters.js";
import { escapeMarkup } from "../../src/support/html.js";
import { replaceTexts } from "./svg.js";

const RIGHT_TO_LEFT = /(?!\p{Nd})[\u0591-\u07FF\uFB1D-\uFDFF\uFE70-\uFEFC]/u;

export async function inVisualOrder(svg: string): Promise<string> {
  if (!RIGHT_TO_LEFT.test(svg)) return svg;
  const bidi = await loadBidi();
  return replaceTexts(svg, (markup) =>
    RIGHT_TO_LEFT.test(markup) ? reordered(decodeEntities(markup), bidi) : markup,
  );
}

/** Each run has a span of its own, or its digits and signs would be reversed with its letters. */
function reordered(line: string, bidi: Bidi): string {
  const embedding = bidi.getEmbeddingLevels(line, "ltr");
  const mirrored = bidi.getMirroredCharactersMap(line, embedding.levels);
  const runs: { isWord: boolean; text: string }[] = [];
  for (const at of bidi.getReorderedIndices(line, embedding)) {
    const isWord = RIGHT_TO_LEFT.test(line[at]);
    if (runs.at(-1)?.isWord !== isWord) runs.push({ isWord, text: "" });
    const run = runs.at(-1)!;
    run.text = isWord ? line[at] + run.text : run.text + (mirrored.get(at) ?? line[at]);
  }
  return runs
    .map(({ text }) => `<tspan>${escapeMarkup(text).replaceAll(" ", "\u00A0")}</tspan>`)
    .join("");
}
