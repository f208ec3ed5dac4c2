/**
 * Groups items, which are in time order, so that no two groups start less than `gap` seconds apart.
 * A timeline therefore has no more markers than fit side by side, however many comments there are.
 */
export function clusterMarkers<Item extends { timestampSeconds: number }>(
  items: Item[],
  duration: number,
  gap: number,
): [Item, ...Item[]][] {
  const clusters: [Item, ...Item[]][] = [];
  const timeOf = (item: Item) => Math.min(duration, item.timestampSeconds);
  for (const item of items) {
    const last = clusters.at(-1);
    if (last && timeOf(item) - timeOf(last[0]) < gap) {
      last.push(item);
    } else {
      clusters.push([item]);
    }
  }
  return clusters;
}
