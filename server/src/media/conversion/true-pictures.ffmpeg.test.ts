// The colours and shapes that are seen are the source's, in the playable file, the stream and the poster.
import { expect, it } from "vitest";
import { run } from "../../testing/clips.ts";
import { entriesOf, FFMPEG, fidelityServer, near } from "../../testing/fidelity.ts";
import { makeWith, pictureOf } from "../../testing/numbered-clips.ts";
import { temporaryFolder } from "../../testing/test-server.ts";

const { share } = fidelityServer();

const flat = (color, size = "1280x720") => `-f lavfi -i color=${color}:s=${size}:d=0.2,format=rgb24`;
const RUST = "0xC83214";
/** Zeroes the primaries, transfer and matrix in each ProRes frame's header, as some encoders leave them. */
const withReservedTags = (file) => file.replace(/(icpf.{14}).{3}/gs, "$1\0\0\0");

it.each([
  ["RGB", "rgb.mov", `-f lavfi -i color=black:s=1280x720:d=0.2,format=rgb24,lutrgb=200:50:20 -c:v png`],
  [
    "untagged HD",
    "hd.mov",
    `${flat(RUST)} -vf scale=out_color_matrix=bt709,format=yuv422p10le,setparams=colorspace=unknown -c:v v210`,
  ],
  ["untagged SD", "sd.avi", `${flat(RUST, "640x480")} -c:v ffv1 -pix_fmt yuv420p`],
  [
    "reserved",
    "reserved.mov",
    `${flat(RUST)} -vf scale=out_color_matrix=bt709,format=yuv422p10le -c:v prores_ks`,
    withReservedTags,
  ],
  ["full-range", "jpeg.avi", `${flat(RUST)} -c:v mjpeg -q:v 1 -pix_fmt yuvj420p`],
])("shows %s colour as it is, and tags it BT.709", async (_, name, line, amend = undefined) => {
  const { pictures, poster } = await share(name, line, { amend });
  for (const path of await pictures()) {
    const [tags] = await entriesOf(path, "stream=color_space,color_primaries,color_transfer,color_range");
    expect([tags, (await pictureOf(path)).pixel(50, 50)]).toEqual([
      "tv,bt709,bt709,bt709",
      near([200, 50, 20], 4),
    ]);
  }
  expect((await pictureOf(await poster())).pixel(50, 50)).toEqual(near([200, 50, 20], 5));
});

// A deep red and reference white, as each transfer encodes them in the BT.2020 gamut.
it.each([
  ["smpte2084", "0x804D33", "0x949494"],
  ["arib-std-b67", "0xA73C1D", "0xBFBFBF"],
])("maps the tones and the gamut of %s", async (transfer, redSignal, whiteSignal) => {
  const toHdr = `scale=out_color_matrix=bt2020,format=yuv420p10le,setparams=color_primaries=bt2020:color_trc=${transfer}:colorspace=bt2020nc`;
  const tags = `-color_primaries bt2020 -color_trc ${transfer} -colorspace bt2020nc`;
  const line = `${flat(redSignal, "320x180")} -vf drawbox=w=160:c=${whiteSignal}:t=fill,${toHdr} ${tags} -c:v libx265 -x265-params log-level=none`;
  const { pictures, poster } = await share("hdr.mov", line);
  for (const path of [...(await pictures()), await poster()]) {
    const { pixel } = await pictureOf(path);
    // Unmapped, the red is a pale brown, and PQ's white a middle grey.
    const [[red, green, blue], [white]] = [pixel(240, 90), pixel(80, 90)];
    expect([red > 150, green < 25, blue < 25, white > 180], `${[red, green, blue, white]}`).toEqual([
      true,
      true,
      true,
      true,
    ]);
  }
});

it("takes the combing out of interlaced H.264, which browsers would show", async () => {
  const moving =
    "-f lavfi -i color=black:s=320x180:r=50:d=1,format=yuv420p,geq=lum=16+219*lt(X\\,100+20*N):cb=128:cr=128";
  const { path, pictures } = await share(
    "fields.mp4",
    `${moving} -vf tinterlace=interleave_top,setfield=tff -flags +ildct+ilme -c:v libx264 -crf 10`,
  );
  const combing = async (file) => {
    const { pixel } = await pictureOf(file);
    return Math.abs(pixel(110, 90)[0] - pixel(110, 91)[0]);
  };
  expect(await combing(path)).toBeGreaterThan(200);
  for (const file of await pictures()) {
    expect(await combing(file)).toBeLessThan(40);
  }
});

it.each([
  ["white", "logo.mov", "-c:v prores_ks -profile:v 4444 -pix_fmt yuva444p10le", 255],
  ["black", "logo.mov", "-c:v qtrle", 0],
])("shows a %s logo on a clear background of its own colour", async (color, name, codec, shade) => {
  const logo = `-f lavfi -i color=${color}:s=320x180:d=0.2,format=rgba,geq=r=${shade}:g=${shade}:b=${shade}:a=255*lt(X\\,160)`;
  const { pictures, poster } = await share(name, `${logo} ${codec}`);
  for (const path of [...(await pictures()), await poster()]) {
    const { pixel } = await pictureOf(path);
    expect([pixel(80, 90)[1], pixel(240, 90)[1]]).toEqual(near([shade, 32], 5));
  }
});

it.each(["-c:v libx264", "-c:v mpeg2video"])(
  "shows wide pixels wide, on the poster too (%s)",
  async (codec) => {
    const { video, poster, pictures } = await share("wide.mov", `NUMBERED -vf setsar=64/45 ${codec}`, {
      size: "720x576",
      seconds: 0.2,
    });
    const wide = { width: 1024, height: 576 };
    expect([
      await video(),
      await pictureOf(await poster()),
      await pictureOf((await pictures())[1]),
    ]).toMatchObject([wide, wide, wide]);
  },
);

it("shows the video, and not a cover that is the first track and is not flagged as one", async () => {
  const cover = await makeWith(
    await temporaryFolder(),
    "cover.jpg",
    `${flat("blue", "600x600")} -frames:v 1`,
  );
  const line = `-i ${cover} ${flat(RUST, "320x180")} -map 0 -map 1 -c:v:0 copy -c:v:1 libx264 -pix_fmt:v:1 yuv420p`;
  const { pictures, poster } = await share(
    "covered.mkv",
    `${line} -disposition:v:0 default -disposition:v:1 0`,
  );
  for (const path of [...(await pictures()), await poster()]) {
    const { width, height, pixel } = await pictureOf(path);
    expect([width, height, pixel(50, 50)]).toEqual([320, 180, near([200, 50, 20], 6)]);
  }
});

/** Gives an MP4's track a clean aperture of 200 by 180, by adding a `clap` box. */
function cropped(file) {
  const numbers = Buffer.alloc(40);
  for (const [index, value] of [40, 0x636c6170, 200, 1, 180, 1, 0, 1, 0, 1].entries()) {
    numbers.writeUInt32BE(value, 4 * index);
  }
  const bytes = Buffer.from(file, "latin1");
  const end = bytes.lastIndexOf("stts") - 4;
  for (const box of ["moov", "trak", "mdia", "minf", "stbl", "stsd", "mp4v"]) {
    const at = bytes.indexOf(box, bytes.lastIndexOf("moov")) - 4;
    bytes.writeUInt32BE(bytes.readUInt32BE(at) + numbers.length, at);
  }
  return Buffer.concat([bytes.subarray(0, end), numbers, bytes.subarray(end)]).toString("latin1");
}

/** ffmpeg does from 7.1, whose libavformat is 61.7. */
async function appliesCrop() {
  const [, major, minor] = /libavformat +(\d+)\. *(\d+)/.exec((await run(FFMPEG, ["-version"])).stdout);
  return 1000 * major + Number(minor) >= 61_007;
}

it("keeps the shape of a picture that its container crops, whether or not this ffmpeg applies the crop", async () => {
  const square = `${flat("black", "320x180")} -vf drawbox=120:50:80:80:white:fill -c:v mpeg4 -q:v 2`;
  const { pictures, poster } = await share("cropped.mp4", square, { amend: cropped });
  for (const path of [...(await pictures()), await poster()]) {
    const { width, height, pixel } = await pictureOf(path);
    const whiteAcross = [...Array(width).keys()].filter((x) => pixel(x, 90)[1] > 128).length;
    expect([width, height, whiteAcross]).toEqual([(await appliesCrop()) ? 200 : 320, 180, 80]);
  }
});
