import { characterEntitiesHtml4 } from "character-entities-html4";

/** Graphviz and NetworkX know the names of HTML 4, and XML adds one. */
const NAMED = new Map(Object.entries({ ...characterEntitiesHtml4, apos: "'" }));

const LAST_CODE_POINT = 0x10ffff;

/** Turns `&amp;`, `&eacute;` and `&#233;` into their characters, and leaves unknown ones be. */
export function decodeEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(#\d+|#x[\da-f]+|\w+);/gi, (entity, name: string) => {
    if (name[0] !== "#") return NAMED.get(name) ?? entity;
    const code = Number(`0${name.slice(1)}`);
    return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : entity;
  });
}
