// localStorage throws where a browser blocks it. The page then works, and only forgets on reload.
const fallback = new Map<string, string | null>();

export function recall(key: string): string | null {
  try {
    return fallback.has(key) ? (fallback.get(key) ?? null) : localStorage.getItem(`reelpass:${key}`);
  } catch {
    // Storage is blocked, so nothing was stored.
    return null;
  }
}

export function remember(key: string, value: string | null): void {
  try {
    if (value === null) {
      localStorage.removeItem(`reelpass:${key}`);
    } else {
      localStorage.setItem(`reelpass:${key}`, value);
    }
    fallback.delete(key);
  } catch {
    fallback.set(key, value);
  }
}
