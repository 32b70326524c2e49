const SIDE = 160;

/**
 * Small pictures of chosen images. They are drawn on canvases: `default-src 'self'` forbids an object URL as an image's
 * source, and a canvas needs no revoking and does not keep the whole decoded image.
 */
export class Previews {
  readonly #canvases = new WeakMap<Blob, HTMLCanvasElement>();

  of(file: Blob): HTMLCanvasElement {
    const known = this.#canvases.get(file);
    if (known) return known;
    const canvas = document.createElement('canvas');
    Object.assign(canvas, { className: 'sf-preview', width: SIDE, height: SIDE, hidden: true, ariaHidden: 'true' });
    this.#canvases.set(file, canvas);
    // A format that the browser cannot decode is listed without a picture.
    draw(canvas, file).catch(() => undefined);
    return canvas;
  }
}

async function draw(canvas: HTMLCanvasElement, file: Blob): Promise<void> {
  const image = await createImageBitmap(file);
  const side = Math.min(image.width, image.height);
  const context = canvas.getContext('2d')!;
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, (image.width - side) / 2, (image.height - side) / 2, side, side, 0, 0, SIDE, SIDE);
  image.close();
  canvas.hidden = false;
}
