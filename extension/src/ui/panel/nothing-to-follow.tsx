import { Button } from "@reelpass/ui/kit/button.tsx";
import { EmptyState } from "@reelpass/ui/kit/empty-state.tsx";
import { browser } from "wxt/browser";
import type { FoundVideo, PageContents } from "../../capture/find-videos.ts";
import { sitePattern } from "../../sources/site-pattern.ts";

/** Says why the panel follows no video on this tab, and what to do about it. */
export function NothingToFollow({ page, onPick }: { page: PageContents; onPick(video: FoundVideo): void }) {
  const { isReadable, blockedOrigins, videos } = page;
  const [advert] = videos;
  if (!isReadable) {
    return (
      <EmptyState
        icon="lock"
        title="Reelpass cannot see this tab"
        hint="Click the Reelpass button in the toolbar to let it look here. No extension can read the browser's own pages."
      />
    );
  }
  if (blockedOrigins.length > 0) {
    const hosts = blockedOrigins.map((origin) => new URL(origin).host).join(", ");
    return (
      <EmptyState
        icon="lock"
        title="The video may be in another site's frame"
        hint={`Part of this page comes from ${hosts}. Reelpass needs your permission to look there.`}
      >
        <Button
          className="primary"
          onClick={() => browser.permissions.request({ origins: blockedOrigins.map(sitePattern) })}
        >
          Look there
        </Button>
      </EmptyState>
    );
  }
  return advert ? (
    <EmptyState
      icon="play"
      title="Only an advert so far"
      hint="The comments appear when the page's own video loads."
    >
      <Button onClick={() => onPick(advert)}>Review the advert</Button>
    </EmptyState>
  ) : (
    <EmptyState icon="play" title="No video on this page" hint="If there is one, press play." />
  );
}
