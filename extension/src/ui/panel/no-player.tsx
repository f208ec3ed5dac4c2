import { Button } from "@reelpass/ui/kit/button.tsx";
import { browser } from "wxt/browser";
import type { FoundVideo } from "../../capture/find-videos.ts";

const EMBED_SITES = {
  youtube: ["*://www.youtube.com/*", "*://www.youtube-nocookie.com/*"],
  vimeo: ["*://player.vimeo.com/*"],
};

/** Stands in for the controls while the panel has no player to follow. */
export function NoPlayer({ found: { elementId, source } }: { found: FoundVideo }) {
  if (elementId) {
    return <progress aria-label="Connecting to the page's player" />;
  }
  return source?.kind === "embed" ? (
    <div className="row">
      <p className="grow muted small">
        Reelpass needs your permission to follow this site's player. Until then, comments are pinned at 0:00.
      </p>
      <Button onClick={() => browser.permissions.request({ origins: EMBED_SITES[source.provider] })}>
        Allow
      </Button>
    </div>
  ) : (
    <p className="muted small">Press play on the page, and the comments will follow it.</p>
  );
}
