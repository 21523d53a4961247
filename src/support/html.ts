import { GraphError, within } from "./errors.js";

/**
 * The markup of a Graphviz HTML label. Only {@link html} makes one, so text never turns into it.
 */
export class Html {
  readonly markup: string;

  /** @internal */
  constructor(markup: string) {
    this.markup = markup;
    Object.freeze(this);
  }

  toString(): string {
    return this.markup;
  }
}

/** Makes text safe between XML or HTML tags, and inside a quoted attribute. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function markupOf(value: unknown): string {
  if (value instanceof Html) return value.markup;
  return Array.isArray(value) ? value.map(markupOf).join("") : escapeMarkup(String(value));
}

/**
 * Makes a Graphviz HTML label. What is interpolated stays text, unless it comes from `html` too.
 * @example graph.addNode({ label: html`<b>${"R&D"}</b>` })
 */
export function html(parts: TemplateStringsArray, ...values: unknown[]): Html {
  return within("html", () => {
    if (!Array.isArray(parts?.raw)) {
      const wayOut = "Write html`<b>${text}</b>`, without parentheses.";
      throw new GraphError("invalidArgument", `this is a template tag. ${wayOut}`);
    }
    return new Html(parts.reduce((markup, part, at) => markup + markupOf(values[at - 1]) + part));
  });
}
