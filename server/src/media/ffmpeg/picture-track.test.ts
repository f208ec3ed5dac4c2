import { expect, it } from "vitest";
import { rankPictureTracks } from "./picture-track.ts";

const track = (codec_name, packets, disposition = {}) => ({
  codec_type: "video",
  codec_name,
  packets,
  disposition,
});

it.each([
  ["an unflagged cover", [track("mjpeg", 1, { default: 1 }), track("h264", 60)], [1, 0]],
  ["a cover before Motion JPEG", [track("mjpeg", 1, { default: 1 }), track("mjpeg", 60)], [1, 0]],
  ["a cover in H.264", [track("h264", 1), track("hevc", 60)], [1, 0]],
  ["a cover before a picture that starts late", [track("png", 1, { default: 1 }), track("vp9", 0)], [1, 0]],
  ["a flagged cover", [track("mjpeg", 1, { attached_pic: 1 }), track("h264", 1)], [1]],
  ["two angles", [track("h264", 60), track("h264", 60)], [0, 1]],
  ["a default angle", [track("h264", 60), track("h264", 60, { default: 1 })], [1, 0]],
])("ranks the tracks of a file with %s", (_, tracks, order) => {
  const streams = tracks.map((stream, index) => ({ ...stream, index }));
  const packets = streams.flatMap(({ index, packets }) => Array(packets).fill({ stream_index: index }));
  expect(rankPictureTracks({ streams, packets }).map(({ index }) => index)).toEqual(order);
});
