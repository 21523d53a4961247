// Groups the reference by family. A verb's family is the file that it is in.
import {
  Comment,
  CommentTag,
  type DeclarationReflection,
  type ProjectReflection,
  ReflectionKind,
} from "typedoc";

const capitalized = (word: string): string => word[0].toUpperCase() + word.slice(1);

function familyOf(reflection: DeclarationReflection, isVerb: boolean): string {
  const path = reflection.sources?.[0]?.fullFileName ?? "";
  const [, area, file] = /verbs\/(\w+)\/(?:.*\/)?([\w-]+)\.ts$/.exec(path) ?? [];
  if (reflection.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias)) {
    return "Types and options";
  }
  if (area === undefined) return "Graph";
  return isVerb ? `${capitalized(area)}: ${file.replaceAll("-", " ")}` : capitalized(area);
}

export function groupByFamily(project: ProjectReflection): void {
  for (const reflection of Object.values(project.reflections)) {
    if (!reflection.isDeclaration()) continue;
    const isVerb = reflection.parent?.name === "Graph";
    if (!isVerb && !reflection.parent?.kindOf(ReflectionKind.Module)) continue;
    const content = [{ kind: "text" as const, text: familyOf(reflection, isVerb) }];
    (reflection.comment ??= new Comment()).blockTags.push(new CommentTag("@category", content));
  }
}
