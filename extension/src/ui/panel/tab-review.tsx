import { formatDuration } from "@reelpass/shared/format";
import { ChoiceMenu } from "@reelpass/ui/kit/menu.tsx";
import { useState } from "react";
import { type FoundVideo, withStream } from "../../capture/find-videos.ts";
import { isFilm } from "../../capture/main-video.ts";
import { StreamPicker } from "../popup/stream-choices.tsx";
import { describeBlocked, LookThere } from "./look-there.tsx";
import { NothingToFollow } from "./nothing-to-follow.tsx";
import { PageReview } from "./page-review.tsx";
import { useWatchedPage } from "./use-watched-page.ts";

function labelOf({ title, duration, isAdvert }: FoundVideo): string {
  return [title, duration && formatDuration(duration), isAdvert && "advert"].filter(Boolean).join(" · ");
}

/** Reviews whichever video the active tab shows. */
export function TabReview() {
  const { page, found: chosen, pick, searchAgain } = useWatchedPage();
  /** The stream that the user said a player shows. */
  const [streamed, setStreamed] = useState<{ from: string; found: FoundVideo }>();
  if (!page) {
    return <progress className="panel-wait" aria-label="Looking for videos" />;
  }
  if (!chosen) {
    return <NothingToFollow page={page} onPick={pick} />;
  }
  const from = `${chosen.id} ${chosen.elementSource}`;
  const found = streamed?.from === from ? streamed.found : chosen;
  const { videos } = page;
  const films = videos.filter(isFilm);
  const inFront = films.length > 0 ? films : videos.filter(({ isBackground }) => !isBackground);
  const { tabId, frameId } = found.tabFrame;
  // After a reload, or in a new element, the same address may hold another cut.
  const playbackId = [tabId, page.loadedAt[frameId], found.elementId, found.sourceKey, found.pageKey].join();
  return (
    <>
      {films.length === 0 && page.blockedOrigins.length > 0 && (
        <div className="panel-notes row">
          <p className="grow muted small">{describeBlocked(page.blockedOrigins)}</p>
          <LookThere origins={page.blockedOrigins} />
        </div>
      )}
      <PageReview
        key={playbackId}
        playbackId={playbackId}
        found={found}
        isAlone={inFront.length === 1 && chosen === inFront[0]}
        chooser={
          videos.length > 1 && (
            <ChoiceMenu
              className="quiet panel-chooser"
              label="Video"
              options={videos.map((video, index) => [index, labelOf(video)] as const)}
              value={videos.indexOf(chosen)}
              onPick={(index) => pick(videos[index] ?? chosen)}
            />
          )
        }
        streamPicker={
          found.source?.kind === "recording" &&
          Boolean(found.streams?.length) && (
            <StreamPicker
              streams={found.streams ?? []}
              onPick={async (stream) =>
                setStreamed({ from, found: await withStream(chosen, stream, page.url) })
              }
            />
          )
        }
        onPlayerLost={searchAgain}
      />
    </>
  );
}
