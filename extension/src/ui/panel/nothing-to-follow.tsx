import { Button } from "@reelpass/ui/kit/button.tsx";
import { EmptyState } from "@reelpass/ui/kit/empty-state.tsx";
import type { FoundVideo, PageContents } from "../../capture/find-videos.ts";
import { describeBlocked, LookThere } from "./look-there.tsx";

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
    return (
      <EmptyState
        icon="lock"
        title="The video may be in another site's frame"
        hint={describeBlocked(blockedOrigins)}
      >
        <LookThere className="primary" origins={blockedOrigins} />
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
