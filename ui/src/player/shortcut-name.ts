const NON_LATIN_LETTER = /^(?!\p{Script=Latin})[\p{L}\p{M}]/u;

/**
 * A Latin layout, such as Dvorak or AZERTY, goes by the letter that the key types. Other alphabets go by
 * the key's place, where their keyboards print the Latin letter too. So does an input method's "Process".
 */
export function shortcutName({ key, code }: Pick<KeyboardEvent, "key" | "code">): string {
  const physicalLetter = /^Key([A-Z])$/.exec(code)?.[1];
  const usesPhysicalKey = key === "Process" || NON_LATIN_LETTER.test(key);
  return ((usesPhysicalKey && physicalLetter) || key).toLowerCase();
}
