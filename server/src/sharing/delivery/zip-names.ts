import { toFileName } from "@reelpass/shared/format";

/** File systems allow 255 bytes, which leaves room for a version, a number and an extension. */
const MAX_STEM_BYTES = 200;

/** Windows takes these for devices, whatever follows a dot. */
const DEVICE_NAME = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]|conin\$|conout\$)\s*(\.|$)/i;

interface Named {
  title: string;
  extension: string;
  /** Set where the title alone would not say which version it is. */
  version?: number;
}

function stemOf({ title, extension, version }: Named): string {
  const whole = toFileName(title.normalize("NFC"), extension).slice(0, -extension.length - 1);
  // macOS stores a name decomposed, which can triple its length.
  const { read } = new TextEncoder().encodeInto(whole.normalize("NFD"), new Uint8Array(MAX_STEM_BYTES));
  const stem =
    whole
      .normalize("NFD")
      .slice(0, read)
      .normalize("NFC")
      .replace(/^[.\s]+|[.\s]+$/g, "") || "Untitled";
  return `${DEVICE_NAME.test(stem) ? "_" : ""}${stem}${version ? ` v${version}` : ""}`;
}

/** Returns a function that names each file of one ZIP: safe on any system, and distinct even where case is ignored. */
export function createNamer(): (file: Named) => string {
  const taken = new Set<string>();
  /** The last number given to each name, so that many equal titles do not each count up from 1. */
  const counts = new Map<string, number>();
  const fold = (name: string) => name.toLowerCase().toUpperCase().normalize("NFD");
  return (file) => {
    const stem = stemOf(file);
    let name = `${stem}.${file.extension}`;
    const plain = fold(name);
    while (taken.has(fold(name))) {
      counts.set(plain, (counts.get(plain) ?? 1) + 1);
      name = `${stem} (${counts.get(plain)}).${file.extension}`;
    }
    taken.add(fold(name));
    return name;
  };
}
