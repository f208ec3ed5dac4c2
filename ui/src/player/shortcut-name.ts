const NON_LATIN_LETTER = /^(?!\p{Script=Latin})[\p{L}\p{M}]/u;

/**
 * Names the shortcut for a key press. A Latin layout, such as Dvorak or AZERTY, uses the typed letter. Other
 * alphabets, and an input method's "Process", use the physical key, where the Latin letter is printed too.
 */
export function shortcutName({ key, code }: Pick<KeyboardEvent, "key" | "code">): string {
  const physicalLetter = /^Key([A-Z])$/.exec(code)?.[1];
  const usesPhysicalKey = key === "Process" || NON_LATIN_LETTER.test(key);
  return ((usesPhysicalKey && physicalLetter) || key).toLowerCase();
}
