// A TypeDoc plug-in that groups the reference by family. A verb's family is the file that it is in.
import { Comment, CommentTag, Converter, ReflectionKind } from "typedoc";

const capitalized = (word) => word[0].toUpperCase() + word.slice(1);

function familyOf(reflection, isVerb) {
  const path = reflection.sources?.[0]?.fullFileName ?? "";
  const [, area, file] = /verbs\/(\w+)\/(?:.*\/)?([\w-]+)\.ts$/.exec(path) ?? [];
  if (reflection.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias)) {
    return "Types and options";
  }
  if (area === undefined) return "Graph";
  return isVerb ? `${capitalized(area)}: ${file.replaceAll("-", " ")}` : capitalized(area);
}

export function load(application) {
  application.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const reflection of Object.values(project.reflections)) {
      const isVerb = reflection.parent?.name === "Graph" && reflection.isDeclaration();
      if (!isVerb && !reflection.parent?.kindOf(ReflectionKind.Module)) continue;
      const content = [{ kind: "text", text: familyOf(reflection, isVerb) }];
      (reflection.comment ??= new Comment()).blockTags.push(new CommentTag("@category", content));
    }
  });
}
