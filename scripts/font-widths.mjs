// Writes render/text/font-widths.ts from the package's fonts. Run it when one of them changes.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { openSync } from "fontkit";

const FACES = {
  sans: "arimo/400Regular/Arimo_400Regular",
  sansBold: "arimo/700Bold/Arimo_700Bold",
  serif: "tinos/400Regular/Tinos_400Regular",
  serifBold: "tinos/700Bold/Tinos_700Bold",
};
const END = 0x5f0;
const { resolve } = createRequire(import.meta.url);

function linesOf(file) {
  const font = openSync(resolve(`@expo-google-fonts/${file}.ttf`));
  const codes = Array.from({ length: END }, (_, code) => {
    const ems = font.glyphForCodePoint(code).advanceWidth / font.unitsPerEm;
    return Math.min(126, 35 + Math.round(64 * ems));
  });
  const lines = String.fromCharCode(...codes).match(/.{1,76}/g);
  return lines.map((line) => `    ${JSON.stringify(line)},\n`).join("");
}

const faces = Object.entries(FACES).map(
  ([name, file]) => `  ${name}: [\n${linesOf(file)}  ].join(""),\n`,
);
writeFileSync(
  "render/text/font-widths.ts",
  `// scripts/font-widths.mjs writes this file.

/** For each code point from 0, a character whose code is 35 plus the width in 64ths of an em. */
export const FONT_WIDTHS = {
${faces.join("")}};
`,
);
