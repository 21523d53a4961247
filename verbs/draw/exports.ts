export {
  type FontSource,
  Picture,
  type PictureFileType,
  type PictureOptions,
  type SavePictureOptions,
} from "../../render/picture.js";
