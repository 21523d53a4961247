import {
  type Context,
  type ProjectReflection,
  type Reflection,
  type SignatureReflection,
} from "typedoc";
import type ts from "typescript";

/** The compiler would unfold each alias, such as `NodeRow<G>`, into a screenful of conditions. */
export function keepWrittenTypes(
  context: Context,
  signature: SignatureReflection,
  declaration?: ts.SignatureDeclaration | ts.JSDocSignature,
): void {
  // An inherited signature is written in terms of another type's parameters.
  if (!declaration || !("body" in declaration)) return;
  const scope = context.withScope(signature);
  const convert = (node: ts.TypeNode | undefined) =>
    node && context.converter.convertType(scope, node);
  for (const parameter of signature.parameters ?? []) {
    const written = declaration.parameters.find(({ name }) => name.getText() === parameter.name);
    parameter.type = convert(written?.type) ?? parameter.type;
  }
  for (const parameter of signature.typeParameters ?? []) {
    const written = declaration.typeParameters?.find(({ name }) => name.text === parameter.name);
    parameter.type = convert(written?.constraint) ?? parameter.type;
  }
  signature.type = convert(declaration.type) ?? signature.type;
}

/** Gives each entry point the name by which users import it. */
export function nameModules(project: ProjectReflection): void {
  for (const module of project.children ?? []) {
    module.name = `${project.name}/${module.name}`.replace(/\/index$/, "");
  }
}

/** The source is not in the site, and nor is the type from which `Graph` inherits its verbs. */
export function removeSources(project: ProjectReflection): void {
  for (const reflection of Object.values(project.reflections)) {
    if (!reflection.isDeclaration() && !reflection.isSignature()) continue;
    delete reflection.sources;
    if (reflection.inheritedFrom?.name.startsWith("Methods.")) delete reflection.inheritedFrom;
  }
}

/** What the manual calls the values whose methods it lists. */
const OWNERS: Record<string, string> = { graph: "Graph", series: "GraphSeries" };

/** The entry for a name such as `createGraph`, `addNode`, `graph.addNode` or `DataFrame.plot`. */
export function findEntry(project: ProjectReflection, name: string): Reflection | undefined {
  const path = name.replace(/^\w+(?=\.)/, (owner) => OWNERS[owner] ?? owner).split(".");
  return (project.children ?? [])
    .flatMap((module) => [module.getChildByName(path), module.getChildByName(["Graph", ...path])])
    .find((entry) => entry !== undefined);
}
