import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

/** A package without a licence file at least names its licence. */
function licenceIn(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (file) return readFileSync(join(folder, file), "utf8");
  return `${JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).license} licence\n`;
}

/** The licences of the packages whose code is in a bundle's chunks. */
export function noticesOf(chunks) {
  const folders = chunks
    .flatMap(({ moduleIds = [] }) => moduleIds)
    .flatMap((id) => /^[^\0]*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []);
  return [...new Set(folders)]
    .map((folder) => `# ${basename(folder)}\n\n${licenceIn(folder)}`)
    .join("\n\n");
}
