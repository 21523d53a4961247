import { stopIfAborted } from "../../src/support/abort.js";
import type { Size } from "../export/svg.js";
import { Picture, type PictureParts } from "../picture.js";
import type { Legend } from "../scales/scale.js";
import { type Font, wrapped } from "../text/measure.js";
import { type Fragment, legendsFragment } from "./legends.js";
import { type Attributes, element, textLine, translated } from "./markup.js";
import type { ChartSettings } from "./options.js";
import { COLORS, FONT_FAMILY, FONTS, LINE_HEIGHT, MARGIN } from "./theme.js";

/** A picture that is asked to be smaller is drawn with this much room, and scaled down. */
const MIN_BODY = { width: 220, height: 140 };
const ENLARGEMENT = 1.1;
const TEXT_GAP = 8;
const LEGEND_GAP = 18;

interface Arrangement {
  readonly size: Size;
  readonly body: Size;
  readonly title: Fragment;
  readonly caption: Fragment;
  readonly legends: Fragment;
}

/**
 * What surrounds every figure and chart: margins, a title above, legends beside, a caption below.
 */
export class Frame {
  /** The room that is left for the drawing. */
  readonly body: Size;
  readonly #settings: ChartSettings;
  readonly #arrangement: Arrangement;

  /** `natural` is the size of the body where the settings give none. */
  constructor(
    settings: ChartSettings,
    legends: readonly Legend[],
    natural: Size,
    minimum: Size = MIN_BODY,
  ) {
    const shown = settings.legend === false ? [] : legends;
    let arrangement = arrange(settings, shown, natural, 1);
    for (let scale = ENLARGEMENT; isCramped(arrangement, natural, minimum); scale *= ENLARGEMENT) {
      arrangement = arrange(settings, shown, natural, scale);
    }
    this.body = arrangement.body;
    this.#settings = settings;
    this.#arrangement = arrangement;
  }

  /** The picture, around the markup of a body whose top left corner is the origin. */
  picture(markup: string, parts: Partial<PictureParts> = {}): Picture {
    const { size, body, title, caption, legends } = this.#arrangement;
    const top = MARGIN + title.height;
    const content = [
      element("rect", { fill: "white", stroke: "none", ...size }),
      translated({ x: MARGIN, y: MARGIN }, title.markup),
      translated({ x: MARGIN, y: top }, markup),
      translated({ x: MARGIN + body.width + LEGEND_GAP, y: top }, legends.markup),
      translated({ x: MARGIN, y: top + body.height + TEXT_GAP }, caption.markup),
    ];
    const root = {
      xmlns: "http://www.w3.org/2000/svg",
      "xmlns:xlink": "http://www.w3.org/1999/xlink",
      ...size,
      viewBox: `0 0 ${size.width} ${size.height}`,
      "font-family": FONT_FAMILY,
      fill: COLORS.text,
    };
    const { width, height, fonts, signal } = this.#settings;
    stopIfAborted(signal);
    const svg = element("svg", root, `\n${content.join("")}`);
    return new Picture({ svg, title: this.#settings.title, width, height, fonts, ...parts });
  }
}

function arrange(
  settings: ChartSettings,
  all: readonly Legend[],
  natural: Size,
  scale: number,
): Arrangement {
  const givenHeight = settings.height && scale * settings.height;
  const textRoom = [settings.title, settings.caption].filter(Boolean).length * 2 * MARGIN;
  const legends = legendsFragment(
    all,
    givenHeight ? givenHeight - 2 * MARGIN - textRoom : natural.height,
  );
  const sides = 2 * MARGIN + (legends.width > 0 ? legends.width + LEGEND_GAP : 0);
  const width = Math.ceil(settings.width ? scale * settings.width : scale * natural.width + sides);
  const title = paragraph(settings.title, width, FONTS.title, { class: "title" });
  const style = { class: "caption", fill: COLORS.faintText };
  const caption = paragraph(settings.caption, width, FONTS.caption, style);
  const ends = 2 * MARGIN + title.height + caption.height;
  const height = Math.ceil(givenHeight ?? Math.max(scale * natural.height, legends.height) + ends);
  const body = { width: width - sides, height: height - ends };
  return { size: { width, height }, body, title, caption, legends };
}

function isCramped({ body, legends }: Arrangement, natural: Size, minimum: Size): boolean {
  const minHeight = Math.max(legends.height, Math.min(minimum.height, natural.height));
  return body.width < Math.min(minimum.width, natural.width) || body.height < minHeight;
}

function paragraph(
  text: string | undefined,
  width: number,
  font: Font,
  style: Attributes,
): Fragment {
  if (!text) return { width, height: 0, markup: "" };
  const step = LINE_HEIGHT * font.size;
  const lines = wrapped(text, width - 2 * MARGIN, font).map((line, at) =>
    textLine(line, { x: 0, y: (at + 0.5) * step }, font, style),
  );
  return { width, height: lines.length * step + TEXT_GAP, markup: lines.join("") };
}
