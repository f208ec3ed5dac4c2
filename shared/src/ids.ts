const TOKEN_ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
const ID_ALPHABET = `${TOKEN_ALPHABET}_-`;

export const ID_PATTERN = /^[A-Za-z0-9_-]{21}$/;
export const TOKEN_PATTERN = /^[A-Za-z0-9]{32}$/;

function randomText(alphabet: string, length: number): string {
  let text = "";
  while (text.length < length) {
    for (const byte of crypto.getRandomValues(new Uint8Array(length))) {
      // Six bits past the alphabet's end are dropped: wrapping them would favour its first letters.
      text += alphabet[byte & 63] ?? "";
    }
  }
  return text.slice(0, length);
}

export function newId(): string {
  return randomText(ID_ALPHABET, 21);
}

/** Returns a random Yjs client id. */
export function newClientId(): number {
  return crypto.getRandomValues(new Uint32Array(1))[0] ?? 0;
}

export function newToken(): string {
  return randomText(TOKEN_ALPHABET, 32);
}
