declare module "mpd-parser" {
  export interface ListedPart {
    resolvedUri: string;
    byterange?: { offset: number | bigint; length: number | bigint };
  }
  export interface Attributes {
    baseUrl: string;
    sourceDuration: number;
    periodDuration?: number;
    bandwidth?: number;
    height?: number;
    mimeType?: string;
    contentType?: string;
    lang?: string;
    label?: string;
  }
  export interface SegmentTiming {
    duration?: number;
    timescale?: number;
    endNumber?: string;
  }
  export interface Representation {
    attributes: Attributes;
    segmentInfo: {
      base?: object;
      template?: SegmentTiming;
      list?: SegmentTiming;
      segmentTimeline?: { t?: number; d: number; r?: number }[];
    };
  }
  export function stringToMpdXml(text: string): Element;
  export function inheritAttributes(
    mpd: Element,
    options: { manifestUri: string },
  ): { representationInfo: Representation[] };
  export function toPlaylists(
    representations: Representation[],
  ): { segments?: (ListedPart & { duration: number; map?: ListedPart })[] }[];
}
