import type { OpenMedia } from "../player/playable.ts";
import type { Sources } from "../player/sources.ts";
import { useMediaValue } from "../player/use-media-value.ts";

/** Says so for as long as the player is on the smaller copy, so that nobody judges the picture by it. */
export function SmallerCopyNote({ source, playback }: { source: OpenMedia; playback: Sources | undefined }) {
  const spareUrl = playback?.spareUrl;
  const isOnSpare = useMediaValue(
    spareUrl ? source.media : undefined,
    () => spareUrl !== undefined && source.element.getAttribute("src") === spareUrl,
  );
  return (
    isOnSpare && (
      <p className="notice small" role="status">
        This is the smaller copy kept on this device. Full quality needs the server.
      </p>
    )
  );
}
