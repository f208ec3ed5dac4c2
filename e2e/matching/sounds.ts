import { randomFrom } from "./random.ts";
import { SAMPLE_RATE } from "./reel.ts";

const TURN = (2 * Math.PI) / SAMPLE_RATE;

/** Makes something like speech: syllables of a buzz through two resonances, with pauses, over quiet room noise. */
export function voice(seed: string, length: number): Float32Array {
  const random = randomFrom(`voice ${seed}`);
  const samples = new Float32Array(length).map(() => random.between(-0.002, 0.002));
  for (let start = 0; start < length; ) {
    const size = Math.round(random.between(0.1, 0.3) * SAMPLE_RATE);
    const [pitch, level] = [random.between(100, 170), random.between(0.05, 0.2)];
    const isHiss = random.whole(0, 5) === 0;
    for (const formant of [random.between(300, 850), random.between(900, 2500)]) {
      const feedback = 2 * 0.993 * Math.cos(formant * TURN);
      let [last, beforeLast, phase] = [0, 0, 0];
      for (let index = 0; index < size && start + index < length; index++) {
        phase += (pitch * (1 - (0.1 * index) / size)) / SAMPLE_RATE;
        const pulse = isHiss ? random.between(-0.06, 0.06) : Math.floor(phase);
        phase %= 1;
        const next = pulse * Math.sin(formant * TURN) + feedback * last - 0.993 ** 2 * beforeLast;
        beforeLast = last;
        last = next;
        samples[start + index] += 2 * level * next * Math.sin((Math.PI * index) / size);
      }
    }
    const pause = random.whole(0, 7) === 0 ? random.between(0.2, 0.7) : random.between(0, 0.04);
    start += size + Math.round(pause * SAMPLE_RATE);
  }
  return samples;
}

/** Makes plucked notes on a steady beat. The tune repeats every eight notes, which invites a wrong offset. */
export function music(seed: string, length: number): Float32Array {
  const random = randomFrom(`music ${seed}`);
  const beat = Math.round(random.between(0.22, 0.4) * SAMPLE_RATE);
  const tune = Array.from({ length: 8 }, () => 220 * 2 ** (random.pick([0, 3, 5, 7, 10, 12, 15]) / 12));
  return new Float32Array(length).map((_, index) => {
    const since = index % beat;
    const angle = tune[Math.floor(index / beat) % tune.length] * TURN * since;
    const note = Math.sin(angle) + 0.5 * Math.sin(2 * angle) + 0.25 * Math.sin(5 * angle);
    return 0.1 * note * Math.exp((-3 * since) / beat) + 0.03 * Math.sin(110 * TURN * index);
  });
}
