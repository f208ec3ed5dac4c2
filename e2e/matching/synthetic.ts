// Reels in which one frame looks much like the next, or exactly like it.
import { randomFrom } from "./random.ts";
import { FRAME_BYTES, HEIGHT, lazily, type Reel, SAMPLE_RATE, samplesFor, WIDTH } from "./reel.ts";
import { voice } from "./sounds.ts";

const blank = (luma: number) => new Uint8Array(FRAME_BYTES).fill(128).fill(luma, 0, WIDTH * HEIGHT);

function paintBox(picture: Uint8Array, [left, top, width, height]: number[], luma: number) {
  for (let y = top; y < top + height; y++) {
    picture.fill(luma, y * WIDTH + left, y * WIDTH + left + width);
  }
}

/** The edge is soft, so that a move of less than a pixel shows. */
function paintOval(picture: Uint8Array, [centreX, centreY, radiusX, radiusY]: number[], luma: number) {
  for (let y = Math.floor(centreY - radiusY); y < Math.min(HEIGHT, centreY + radiusY + 1); y++) {
    for (let x = Math.floor(centreX - radiusX); x < centreX + radiusX + 1; x++) {
      const distance = Math.sqrt(((x - centreX) / radiusX) ** 2 + ((y - centreY) / radiusY) ** 2);
      const cover = Math.min(1, Math.max(0, (1 - distance) * Math.min(radiusX, radiusY)));
      const shaded = luma * (1 - (0.12 * (x - centreX)) / radiusX);
      picture[y * WIDTH + x] += Math.round(cover * (shaded - picture[y * WIDTH + x]));
    }
  }
}

function still(name: string, frames: number, paint: () => Uint8Array): Reel {
  const sound = lazily(() => voice(name, samplesFor(frames)));
  return { name, frames, picture: lazily(paint), heldSince: () => 0, sound };
}

export const black = (seed: string, frames: number) => still(`black ${seed}`, frames, () => blank(16));

/** Makes a slide of a deck that has one template. Slides come in pairs, whose second adds one line to the first. */
export function slide(deck: string, index: number, frames: number): Reel {
  return still(`slide ${deck} ${index}`, frames, () => {
    const random = randomFrom(`${deck} ${Math.floor(index / 2)}`);
    const picture = blank(228);
    function write(left: number, top: number, dot: number, luma: number) {
      const end = random.whole(WIDTH / 2, WIDTH - 40);
      for (let x = left; x < end; x += 4 * dot) {
        const glyph = random.whole(0, 5) === 0 ? 0 : random.whole(1, 2 ** 15 - 1);
        for (let bit = 0; bit < 15; bit++) {
          if (glyph & (1 << bit)) {
            paintBox(picture, [x + (bit % 3) * dot, top + Math.floor(bit / 3) * dot, dot, dot], luma);
          }
        }
      }
    }
    paintBox(picture, [0, 0, WIDTH, 42], 70);
    write(20, 13, 3, 230);
    const lines = random.whole(2, 4) + (index % 2);
    for (let line = 0; line < lines; line++) {
      write(36, 62 + line * 28, 2, 45);
    }
    return picture;
  });
}

/** Makes one long take from a fixed camera: a head that sways by a few pixels, blinks and talks, with sensor noise. */
export function talkingHead(seed: string, frames: number): Reel {
  const name = `head ${seed}`;
  const random = randomFrom(name);
  const sound = lazily(() => voice(name, samplesFor(frames)));
  const room = blank(120);
  for (let count = 0; count < 25; count++) {
    const box = [
      random.whole(0, WIDTH - 60),
      random.whole(0, HEIGHT - 60),
      random.whole(6, 60),
      random.whole(6, 60),
    ];
    paintBox(room, box, random.whole(60, 180));
  }
  const [swayX, swayY] = [2, 1].map((reach) => {
    const waves = [0.02, 0.05, 0.13].map((speed) => [speed * random.between(0.7, 1.4), random.between(0, 7)]);
    return (frame: number) =>
      waves.reduce((sum, [speed, phase]) => sum + reach * Math.sin(speed * frame + phase), 0);
  });
  const noise = lazily(() => new Int8Array(2 * WIDTH * HEIGHT).map(() => random.whole(-2, 2)));
  function picture(frame: number) {
    const chance = randomFrom(`${name} ${frame}`);
    const heard = sound().subarray((frame * SAMPLE_RATE) / 25, ((frame + 1) * SAMPLE_RATE) / 25);
    const loudness = Math.sqrt(heard.reduce((sum, sample) => sum + sample ** 2, 0) / heard.length);
    const [x, y] = [WIDTH / 2 + swayX(frame), 90 + swayY(frame)];
    const eye = frame % 83 < 3 ? 0.8 : 3;
    const painted = room.slice();
    paintOval(painted, [(x + WIDTH / 2) / 2, 215, 85, 80], 60);
    paintOval(painted, [x, y - 12, 40, 44], 40);
    paintOval(painted, [x, y, 35, 46], 175);
    paintOval(painted, [x - 14, y - 8, 6, eye], 45);
    paintOval(painted, [x + 14, y - 8, 6, eye], 45);
    paintOval(painted, [x, y + 24, 11, Math.min(7, 1.2 + 50 * loudness)], 65);
    const grain = noise().subarray(chance.whole(0, WIDTH * HEIGHT));
    for (let index = 0; index < WIDTH * HEIGHT; index++) {
      painted[index] += grain[index];
    }
    return painted;
  }
  return { name, frames, picture, heldSince: (frame) => frame, sound };
}
