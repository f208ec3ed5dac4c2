const READINGS = 5;

/** Smooths readings of drift by their median, as a player's clock is noisy. Gives 0 until it has enough of them. */
export function createDriftFilter() {
  let readings: number[] = [];
  return {
    add(drift: number): number {
      readings = [...readings, drift].slice(-READINGS);
      return readings.length < READINGS ? 0 : (readings.toSorted((a, b) => a - b)[READINGS >> 1] ?? 0);
    },
    reset(): void {
      readings = [];
    },
  };
}
