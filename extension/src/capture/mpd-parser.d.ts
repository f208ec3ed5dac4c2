declare module "mpd-parser" {
  export interface Part {
    resolvedUri: string;
    byterange?: { offset: number | bigint; length: number | bigint };
  }

  export interface Representation {
    attributes: { BANDWIDTH?: number; RESOLUTION?: { width: number; height: number } };
    /** Set for a representation that is one indexed file. */
    sidx?: Part;
    segments: (Part & { map?: Part })[];
  }

  export function parse(
    text: string,
    options: { manifestUri: string },
  ): {
    playlists?: Representation[];
    mediaGroups?: { AUDIO: { audio?: Record<string, { default: boolean; playlists: Representation[] }> } };
  };
}
