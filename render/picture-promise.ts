import { within } from "../src/support/errors.js";
import { type Picture, savePicture, type SavePictureOptions } from "./picture.js";

/** A promise of a picture, which can save the picture itself, so that one `await` is enough. */
export interface PicturePromise extends Promise<Picture> {
  /**
   * Waits for the picture, and writes it as `Picture.save` does.
   * @example await graph.plot().save("advice.svg")
   */
  save(path: string | URL, options?: SavePictureOptions): Promise<void>;
}

/** A subclass, so that the promises which `catch` derives from it have `save` too. */
class PendingPicture extends Promise<Picture> implements PicturePromise {
  async save(path: string | URL, options?: SavePictureOptions): Promise<void> {
    await savePicture(this, path, options);
  }
}

/** Runs a public call that draws. Every fault, even in its arguments, rejects under its name. */
export function promisePicture(verb: string, draw: () => Promise<Picture>): PicturePromise {
  return new PendingPicture((resolve) => resolve(within(verb, async () => draw())));
}
