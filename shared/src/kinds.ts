// Stills, sound and documents are "videos" in every route and stored format. The server sets their kind from the bytes.

export const KIND_NAMES = ["video", "audio", "image", "document"] as const;
export type Kind = (typeof KIND_NAMES)[number];

/** What a kind has. Code asks for one of these, and not for the kind. */
export interface KindTraits {
  /** It plays, and its comments have a time. */
  hasTime: boolean;
  /** It can be drawn on, zoomed and compared. */
  hasPicture: boolean;
  /** It has numbered pages, and each comment belongs to one. */
  hasPages: boolean;
  /** What the library and the command line call it. */
  noun: string;
}

const KINDS: Record<Kind, KindTraits> = {
  video: { hasTime: true, hasPicture: true, hasPages: false, noun: "video" },
  audio: { hasTime: true, hasPicture: false, hasPages: false, noun: "sound" },
  image: { hasTime: false, hasPicture: true, hasPages: false, noun: "image" },
  document: { hasTime: false, hasPicture: true, hasPages: true, noun: "PDF" },
};

/** An earlier release states no kind, and has only videos. */
export const traitsOf = (kind: Kind | undefined): KindTraits => KINDS[kind ?? "video"];

/** The longer side of the picture at a page's `url`, at most. A larger page also has tiles. */
export const PAGE_PIXELS = 2560;

/** The side of a tile. Those at the right and bottom edges are smaller. */
export const TILE_PIXELS = 1024;

/** How many peaks a waveform has, whatever the sound's length. */
export const WAVEFORM_PEAKS = 4096;
