export interface PageSnippets {
  readonly title: string;
  readonly snippets: readonly string[];
}

export interface Snippet {
  /** The code of the page's earlier snippets, whose variables this one may use. */
  readonly earlier: string;
  readonly code: string;
  readonly origin: { readonly title: string; readonly url: string; readonly number: number };
}

/** By the names of their pages. The build fills it in. */
declare const PAGES: Record<string, PageSnippets>;
const pages = new Map(Object.entries(PAGES));

/** The snippet that an address such as `#paths/2` names, or else the README's first. */
export function snippetAt(hash: string): Snippet {
  const [page, place] = hash.slice(1).split("/");
  const number = Number(place);
  const { title = "", snippets = [] } = pages.get(page) ?? {};
  if (snippets[number - 1] === undefined) return snippetAt("#index/1");
  return {
    earlier: snippets.slice(0, number - 1).join("\n"),
    code: snippets[number - 1],
    origin: { title, url: `${page}.html`, number },
  };
}
