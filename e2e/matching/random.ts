import { createHash } from "node:crypto";

/** Makes a source of random choices that depends only on the seed. */
export function randomFrom(seed: string) {
  let state = createHash("sha256").update(seed).digest().readUInt32LE() || 1;
  function next() {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  }
  const between = (low: number, high: number) => low + next() * (high - low);
  /** Includes both ends. */
  const whole = (low: number, high: number) => Math.floor(between(low, high + 1));
  return {
    between,
    whole,
    pick: <Item>(items: Item[]) => items[whole(0, items.length - 1)],
    shuffled: <Item>(items: Item[]) =>
      items
        .map((item) => ({ item, order: next() }))
        .sort((first, second) => first.order - second.order)
        .map(({ item }) => item),
  };
}

export type Random = ReturnType<typeof randomFrom>;
