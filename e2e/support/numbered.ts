/** In the page: the number on the frame that a clip from `makeWith` is showing, or null while it seeks. */
export function numberOnShow(video) {
  const context = new OffscreenCanvas(100, 10).getContext("2d");
  context.drawImage(video, 0, 0, 100, 10);
  const bits = [...Array(10).keys()].map((bit) =>
    context.getImageData(10 * bit + 5, 5, 1, 1).data[1] > 128 ? 2 ** bit : 0,
  );
  return video.seeking || video.readyState < 2 ? null : bits.reduce((sum, bit) => sum + bit);
}

/** In the page: the number on a video or an image from `numbered.mp4`, or null while the video seeks. */
export function numberInClip(picture) {
  const context = new OffscreenCanvas(320, 180).getContext("2d");
  context.drawImage(picture, 0, 0, 320, 180);
  const bits = [...Array(8).keys()].map((bit) =>
    context.getImageData(bit * 40 + 20, 20, 1, 1).data[0] > 128 ? 2 ** bit : 0,
  );
  return picture.seeking || picture.readyState < 2 ? null : bits.reduce((sum, bit) => sum + bit);
}
