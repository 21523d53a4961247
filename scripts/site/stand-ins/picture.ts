import { type PictureParts, Picture as QuietPicture } from "../../../render/picture.js";
import { show } from "../runner/report.js";

export * from "../../../render/picture.js";

/** Shows itself as soon as it is drawn, whether or not it is then saved. */
export class Picture extends QuietPicture {
  constructor(parts: PictureParts) {
    super(parts);
    show({ kind: "picture", svg: this.svg, name: parts.title ?? "A picture that the code drew" });
  }
}
