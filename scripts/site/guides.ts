// Turns a Markdown page into a page of the site, with links to the reference and the playground.
import { Comment, type CommentDisplayPart, type DocumentReflection } from "typedoc";
import { fileNameOf } from "./pages.js";
import type { PageSnippets } from "./playground/snippets.js";
import { findEntry } from "./reference.js";

type Part = CommentDisplayPart;

const codeOf = ({ kind, text }: Part): string | undefined =>
  kind === "code" ? /^```ts\n([^]*)```$/.exec(text.trim())?.[1] : undefined;

function titleOf(guide: DocumentReflection): string {
  if (fileNameOf(guide) === "README") return "Overview";
  const heading = /^# (.*)/m.exec(Comment.combineDisplayParts(guide.content));
  return heading?.[1].replaceAll("`", "") ?? guide.name;
}

/** Headings and the text of links can hold no link. */
function isInProse(earlier: Part[]): boolean {
  const line = Comment.combineDisplayParts(earlier).split("\n").at(-1)!;
  return !/^#|\[[^\]]*$/.test(line);
}

function withReferenceLink(guide: DocumentReflection, part: Part, at: number): Part {
  const [, text, name] = /^`(([\w.]+)(?:\(.*\))?)`$/.exec(part.text) ?? [];
  if (part.kind !== "code" || name === undefined) return part;
  // Outside the list of verbs, a plain word such as `html` is as likely to be an option.
  if (fileNameOf(guide) !== "verbs" && !/[A-Z]/.test(name)) return part;
  const target = findEntry(guide.project, name);
  if (!target || !isInProse(guide.content.slice(0, at))) return part;
  return { kind: "inline-tag", tag: "@linkcode", text, target };
}

function withPlaygroundLinks(parts: Part[], page: string): Part[] {
  let count = 0;
  return parts.flatMap((part) => {
    if (codeOf(part) === undefined) return part;
    const link = `<a href="playground.html#${page}/${++count}">Edit and run</a>`;
    return [{ kind: "text", text: `<p class="open-snippet">${link}</p>\n\n` }, part];
  });
}

/** Changes the guide in place, and gives its snippets under the name that their links use. */
export function prepareGuide(guide: DocumentReflection): [string, PageSnippets] {
  const page = fileNameOf(guide).replace("README", "index");
  const snippets = guide.content.flatMap((part) => codeOf(part) ?? []);
  const parts = guide.content.map((part, at) => withReferenceLink(guide, part, at));
  guide.name = titleOf(guide);
  guide.content = withPlaygroundLinks(parts, page);
  return [page, { title: guide.name, snippets }];
}
