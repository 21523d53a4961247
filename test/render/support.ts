import { createRequire } from "node:module";
import { openSync, type Font } from "fontkit";
import { DOMParser } from "linkedom";
import { expect } from "vitest";

export const parse = ({ svg }: { svg: string }) =>
  new DOMParser().parseFromString(svg, "image/svg+xml") as unknown as Document;

export const all = (picture: { svg: string }, selector: string) => [
  ...parse(picture).querySelectorAll(selector),
];

export const inherited = (element: Element, name: string) =>
  element.closest(`[${name}]`)?.getAttribute(name) ?? "";

export const valuesOf = (picture: { svg: string }, selector: string, name: string) =>
  all(picture, selector).map((element) => inherited(element, name));

export const textsOf = (picture: { svg: string }, selector: string) =>
  all(picture, selector).map(({ textContent }) => textContent);

export const legendsOf = (picture: { svg: string }) =>
  all(picture, ".legend").map((legend) =>
    [...legend.querySelectorAll("text")].map(({ textContent }) => textContent),
  );

/** The circles of a figure, by ID. */
export const circlesOf = (picture: { svg: string }) =>
  all(picture, "circle.node")
    .map((node) => {
      const [id, x, y, r] = ["data-id", "cx", "cy", "r"].map((name) =>
        Number(node.getAttribute(name)),
      );
      return {
        id,
        x,
        y,
        r,
        fill: node.getAttribute("fill"),
        opacity: node.getAttribute("fill-opacity"),
      };
    })
    .sort((a, b) => a.id - b.id);

export function pointsOf(path: Element) {
  const numbers = path
    .getAttribute("d")!
    .match(/-?[\d.]+/g)!
    .map(Number);
  return numbers.flatMap((x, at) => (at % 2 ? [] : [{ x, y: numbers[at + 1] }]));
}

const [REGULAR, BOLD] = ["400Regular", "700Bold"].map((style) => {
  const file = `@expo-google-fonts/arimo/${style}/Arimo_${style}.ttf`;
  return openSync(createRequire(import.meta.url).resolve(file)) as Font;
});

/** By the font's own file, in ems. */
export const trueWidth = (text: string, isBold = false) =>
  (isBold ? BOLD : REGULAR).layout(text).advanceWidth / REGULAR.unitsPerEm;

/** The box of each text that is not rotated. */
function textBoxes(picture: { svg: string }) {
  const upright = all(picture, "text").filter(
    (text) => !/rotate/.test(text.getAttribute("transform") ?? ""),
  );
  return upright.map((text) => {
    const size = Number(inherited(text, "font-size"));
    const length = (name: string) => {
      const value = text.getAttribute(name) ?? "0";
      return Number.parseFloat(value) * (value.endsWith("em") ? size : 1);
    };
    const width = size * trueWidth(text.textContent, inherited(text, "font-weight") === "bold");
    let left = length("x") - width * ({ middle: 0.5, end: 1 }[inherited(text, "text-anchor")] ?? 0);
    let bottom = length("y") + 0.2 * size;
    for (let own: Element | null = text; own; own = own.parentElement) {
      const shift = /translate\((.*?),(.*?)\)/.exec(own.getAttribute("transform") ?? "");
      left += Number(shift?.[1] ?? 0);
      bottom += Number(shift?.[2] ?? 0);
    }
    return { text: text.textContent, left, right: left + width, top: bottom - size, bottom };
  });
}

/** No text overlaps another or leaves the picture, and no number is broken. */
export function expectReadable(picture: { svg: string }) {
  const [, , width, height] = /viewBox="(.*?)"/.exec(picture.svg)![1].split(" ").map(Number);
  const boxes = textBoxes(picture);
  const outside = boxes.filter(
    (a) => a.left < 0 || a.top < 0 || a.right > width || a.bottom > height,
  );
  const overlapping = boxes.filter((a) =>
    boxes.some(
      (b) =>
        a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom,
    ),
  );
  expect([...outside, ...overlapping].map(({ text }) => text)).toEqual([]);
  expect(picture.svg).not.toMatch(/NaN|Infinity|undefined/);
}
