// The formats in which a picture is saved, and the extensions that name them.
import { extensionOf } from "../src/formats/paths.js";
import { GraphError } from "../src/support/errors.js";
import { show, suggest } from "../src/support/messages.js";

export const PICTURE_TYPES = ["svg", "png", "pdf", "ps", "eps", "html", "dot"] as const;

/** The formats in which a picture is saved. Only a Graphviz drawing has `dot`. */
export type PictureFileType = (typeof PICTURE_TYPES)[number];

const OTHER_EXTENSIONS: Record<string, PictureFileType> = { htm: "html", gv: "dot" };

/** The picture format that a file's extension names, if it names one. */
export function findPictureType(path: string): PictureFileType | undefined {
  const extension = extensionOf(path);
  if (Object.hasOwn(OTHER_EXTENSIONS, extension)) return OTHER_EXTENSIONS[extension];
  return PICTURE_TYPES.find((type) => type === extension);
}

export function pictureTypeOf(path: string): PictureFileType {
  const type = findPictureType(path);
  if (type) return type;
  const wayOut = suggest(extensionOf(path), PICTURE_TYPES);
  throw new GraphError(
    "invalidArgument",
    `the extension of ${show(path)} names no format. ${wayOut}`,
  );
}
