// Which of the files and folders that someone gave are uploaded, and in what order: the same rules for a drop and
// for the command line.
import { RECOGNITION_BYTES, recogniseContainer } from "./containers.ts";

/** A file or a folder, on a disk or in a drop. */
export interface Given {
  name: string;
  /** How a message names it. */
  path: string;
  /** Present only on a folder. */
  list?(): Promise<this[]>;
  readStart(length: number): Promise<Uint8Array>;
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

/** Returns the reason why it is not a video, or undefined if it is one. */
async function findProblem(given: Given): Promise<string | undefined> {
  if (given.list) {
    return "It is a folder.";
  }
  return recogniseContainer(await given.readStart(RECOGNITION_BYTES)).then(
    () => undefined,
    (error: Error) => error.message,
  );
}

/**
 * Expands files and folders into videos, checking all of them before any is uploaded. A folder gives the videos
 * that lie directly in it, and its other files are listed in `leftOut`. Throws a `ChoiceError` for any other
 * file that is no video, and for one in a folder that is named like a video: that is a failed render.
 */
export async function chooseVideos<Item extends Given>(given: Item[]) {
  const videos: Item[] = [];
  const leftOut: { name: string; problem: string }[] = [];

  async function addFolder(folder: Item, items: Item[]): Promise<void> {
    const countBefore = videos.length;
    for (const item of inNaturalOrder(items.filter(({ name }) => !SYSTEM_FILE.test(name)))) {
      const problem = await findProblem(item);
      if (!problem) {
        videos.push(item);
      } else if (!item.list && VIDEO_EXTENSION.test(item.name)) {
        throw new ChoiceError(`${item.path}: ${problem}`);
      } else {
        leftOut.push({ name: item.name, problem });
      }
    }
    if (videos.length === countBefore) {
      throw new ChoiceError(`There is no video in ${folder.path}.`);
    }
  }

  const isSomeVisible = given.some(({ name }) => !SYSTEM_FILE.test(name));
  for (const item of given) {
    const problem = await findProblem(item);
    // A hidden file that is a video was meant, since it was given by itself.
    if (problem && isSomeVisible && SYSTEM_FILE.test(item.name)) {
      continue;
    }
    if (item.list) {
      await addFolder(item, await item.list());
    } else if (problem) {
      throw new ChoiceError(given.length > 1 ? `${item.path}: ${problem}` : problem);
    } else {
      videos.push(item);
    }
  }
  return { videos, leftOut };
}
