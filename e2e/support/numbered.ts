/** In the page: the number on the frame that a clip from `makeWith` is showing, or null while it seeks. */
export function numberOnShow(video) {
  const context = new OffscreenCanvas(100, 10).getContext("2d");
  context.drawImage(video, 0, 0, 100, 10);
  const bits = [...Array(10).keys()].map((bit) =>
    context.getImageData(10 * bit + 5, 5, 1, 1).data[1] > 128 ? 2 ** bit : 0,
  );
  return video.seeking || video.readyState < 2 ? null : bits.reduce((sum, bit) => sum + bit);
}
