// localStorage throws where a browser blocks it. The page then works, and only forgets on reload.
const PREFIX = "reelpass:";
const fallback = new Map<string, string | null>();

export function recall(key: string): string | null {
  try {
    return fallback.has(key) ? (fallback.get(key) ?? null) : localStorage.getItem(PREFIX + key);
  } catch {
    // Storage is blocked, so nothing was stored.
    return null;
  }
}

export function remember(key: string, value: string | null): void {
  try {
    if (value === null) {
      localStorage.removeItem(PREFIX + key);
    } else {
      localStorage.setItem(PREFIX + key, value);
    }
    fallback.delete(key);
  } catch {
    fallback.set(key, value);
  }
}

/** The stored keys that start with `start`, whichever tab wrote them. */
export function rememberedKeys(start: string): string[] {
  const keys = new Set([...storedKeys(), ...fallback.keys()]);
  return [...keys].filter((key) => key.startsWith(start) && fallback.get(key) !== null);
}

function storedKeys(): string[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => key.slice(PREFIX.length));
  } catch {
    // Storage is blocked, so nothing was stored.
    return [];
  }
}

/** Calls `listener` for each key that another tab writes or removes, but not when all keys are cleared. */
export function onChangeInOtherTab(listener: (key: string, oldValue: string | null) => void): void {
  addEventListener("storage", ({ key, oldValue }) => {
    if (key?.startsWith(PREFIX)) {
      listener(key.slice(PREFIX.length), oldValue);
    }
  });
}

/** Removes all our keys in one `clear`, since another tab puts back a draft that is removed by its key. */
export function forgetAll(): void {
  fallback.clear();
  try {
    const foreign = Object.entries<string>(localStorage).filter(([key]) => !key.startsWith(PREFIX));
    localStorage.clear();
    for (const [key, value] of foreign) {
      localStorage.setItem(key, value);
    }
  } catch {
    // Storage is blocked, so nothing was stored.
  }
}
