import { quoted } from "@reelpass/shared/format";
import { LIMITS } from "@reelpass/shared/limits";
import { localBytes, localNumber } from "../../messages/formats.ts";
import { words } from "../../messages/words.ts";

/** Identifies a file across copies of it, such as one that was read back from storage. */
export function fileKey({ name, size, lastModified }: File): string {
  return `${size} ${lastModified} ${name}`;
}

/** Returns a comment's text. One with no words gets its files' names, which mail, exports and older programs show. */
export function textOrFileNames(text: string, files: File[]): string {
  return text.trim() === "" ? files.map(({ name }) => name).join(", ") : text;
}

/** Copies a file into memory, so that it can still be sent after the original is changed or moved. */
async function snapshot(file: File): Promise<File> {
  const name = [...file.name.trim()].slice(-LIMITS.attachmentName).join("") || "file";
  return new File([await file.arrayBuffer()], name, { type: file.type, lastModified: file.lastModified });
}

/** Returns the offered files that can join those `held`, and a sentence for each reason that others cannot. */
export async function acceptFiles(held: File[], offered: File[]) {
  const accepted: File[] = [];
  const problems = new Set<string>();
  const heldKeys = new Set(held.map(fileKey));
  for (const file of offered.filter((each) => !heldKeys.has(fileKey(each)))) {
    const name = quoted(file.name);
    if (held.length + accepted.length >= LIMITS.attachmentsPerComment) {
      problems.add(words.attachments.tooMany(localNumber(LIMITS.attachmentsPerComment)));
    } else if (file.size > LIMITS.attachmentBytes) {
      problems.add(words.attachments.tooLarge(name, localBytes(LIMITS.attachmentBytes)));
    } else if (file.size === 0) {
      problems.add(words.attachments.empty(name));
    } else {
      await snapshot(file).then(
        (copy) => accepted.push(copy),
        () => problems.add(words.attachments.unreadable(name)),
      );
    }
  }
  return { accepted, problems: [...problems] };
}
