import { DRAW_OPTIONS, drawRecord } from "../../render/draw.js";
import {
  encodePicture,
  findPictureType,
  PICTURE_TYPES,
  type PictureFileType,
} from "../../render/picture.js";
import { filePath } from "../../src/formats/paths.js";
import { oneOf, optional, readOptions } from "../../src/options.js";
import { writeWhole } from "../../src/platform/files.js";
import { recordOf } from "../commit.js";
import type { RenderOptions } from "../draw/drawing.js";
import type { Graph } from "../graph.js";

export interface ExportOptions extends RenderOptions {
  /** The format: by default, that of the file's extension. */
  fileType?: PictureFileType;
}

/**
 * Writes the graph as a picture.
 * @example await graph.exportGraph("advice.png", { layout: "circle", width: 600 })
 */
export async function exportGraph(
  this: Graph,
  fileName: string | URL,
  options?: ExportOptions,
): Promise<void> {
  const path = filePath(fileName, "fileName");
  const { fileType, ...settings } = readOptions(options, {
    fileType: optional(oneOf(PICTURE_TYPES)),
    ...DRAW_OPTIONS,
  });
  const type = oneOf(PICTURE_TYPES)(fileType ?? findPictureType(path), "fileType");
  await writeWhole(path, await encodePicture(await drawRecord(recordOf(this), settings), type));
}
