// Which of the files and folders that someone gave are uploaded, and in what order: the same rules for a drop and
// for the command line.
import { CONTAINERS, type Container, RECOGNITION_BYTES, recogniseContainer } from "./containers.ts";
import { KIND_NAMES, type Kind, traitsOf } from "./kinds.ts";

/** A file or a folder, on a disk or in a drop. */
export interface Given {
  name: string;
  /** How a message names it. */
  path: string;
  /** Present only on a folder. */
  list?(): Promise<this[]>;
  readStart(length: number): Promise<Uint8Array>;
  /** Reads the tracks of a container that may hold a video, which its first bytes do not tell. */
  hasOnlySound?(container: Container): Promise<boolean>;
}

export interface Choice {
  /** The kinds that a folder yields. A file that is given by itself may be of any kind. */
  inFolders?: readonly Kind[];
  /** The kinds that a folder yields if it has none of those. */
  otherwise?: readonly Kind[];
}

export interface LeftOut {
  name: string;
  problem: string;
  /** Set if the file would have been taken by itself. */
  kind?: Kind;
}

export class ChoiceError extends Error {}

/** Hidden files, such as the `._` twin that macOS puts beside each file on a card, and those that Windows adds. */
const SYSTEM_FILE = /^\.|^(?:thumbs\.db|desktop\.ini|__MACOSX|\$RECYCLE\.BIN|System Volume Information)$/i;
const VIDEO_EXTENSION = /\.(?:mp4|m4v|mov|mkv|webm|mxf|avi)$/i;

const collator = new Intl.Collator("en", { numeric: true });

/** Sorts by name, with `b2` before `b10`. */
export function inNaturalOrder<Item extends { name: string }>(items: Item[]): Item[] {
  return items.toSorted((one, other) => collator.compare(one.name, other.name));
}

/** Finds a file's kind, if it has one, and the problem if that is not among the `wanted`. */
async function examine(given: Given, wanted: readonly Kind[]): Promise<{ kind?: Kind; problem?: string }> {
  if (given.list) {
    return { problem: "It is a folder." };
  }
  const start = await given.readStart(RECOGNITION_BYTES);
  // A file of no kind gets its problem below.
  const container = await recogniseContainer(start, KIND_NAMES).catch(() => undefined);
  const kind = container && ((await given.hasOnlySound?.(container)) ? "audio" : CONTAINERS[container].kind);
  if (kind && wanted.includes(kind)) {
    return { kind };
  }
  const problem = await recogniseContainer(start, wanted).then(
    () => "The file has only sound.",
    (error: Error) => error.message,
  );
  return { kind, problem };
}

/**
 * Expands files and folders into uploads, checking all of them before any is sent. A folder gives the videos that
 * lie directly in it, unless other kinds are asked for, and the rest is listed in `leftOut`. Throws a `ChoiceError`
 * for any other file that is of no kind, and for one in a folder that is only named like a video: a failed render.
 */
export async function chooseVideos<Item extends Given>(
  given: Item[],
  { inFolders = ["video"], otherwise = [] }: Choice = {},
) {
  const chosen: { item: Item; kind: Kind }[] = [];
  const leftOut: LeftOut[] = [];

  async function addFolder(folder: Item, items: Item[]): Promise<void> {
    const examined = [];
    for (const item of inNaturalOrder(items.filter(({ name }) => !SYSTEM_FILE.test(name)))) {
      const { kind, problem } = await examine(item, inFolders);
      const isRender = inFolders.includes("video") && !item.list && VIDEO_EXTENSION.test(item.name);
      if (isRender && problem && !(kind && traitsOf(kind).hasTime)) {
        throw new ChoiceError(`${item.path}: ${problem}`);
      }
      examined.push({ item, kind, problem });
    }
    const kinds = examined.some(({ problem }) => !problem) ? inFolders : otherwise;
    const countBefore = chosen.length;
    for (const { item, kind, problem = "" } of examined) {
      if (kind && kinds.includes(kind)) {
        chosen.push({ item, kind });
      } else {
        leftOut.push({ name: item.name, problem, kind });
      }
    }
    if (chosen.length === countBefore) {
      const nouns = [...new Set([...inFolders, ...otherwise])].map((kind) => traitsOf(kind).noun);
      const wanted = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(nouns);
      throw new ChoiceError(`There is no ${wanted} in ${folder.path}.`);
    }
  }

  const isSomeVisible = given.some(({ name }) => !SYSTEM_FILE.test(name));
  for (const item of given) {
    const { kind, problem } = await examine(item, KIND_NAMES);
    // A hidden file that is of some kind was meant, since it was given by itself.
    if (!kind && isSomeVisible && SYSTEM_FILE.test(item.name)) {
      continue;
    }
    if (item.list) {
      await addFolder(item, await item.list());
    } else if (kind) {
      chosen.push({ item, kind });
    } else {
      throw new ChoiceError(given.length > 1 ? `${item.path}: ${problem}` : problem);
    }
  }
  return { chosen, leftOut };
}
