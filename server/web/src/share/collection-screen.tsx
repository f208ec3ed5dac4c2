import type { SharedCollection, ShownVideo } from "@reelpass/shared/api";
import { formatDuration } from "@reelpass/shared/format";
import { Icon } from "@reelpass/ui/kit/icon.tsx";
import { KIND_ICONS } from "@reelpass/ui/kit/kind-icons.ts";
import { useDeferredValue, useEffect } from "react";
import { BrandMark } from "../brand-mark.tsx";
import { onThisHost } from "../server-url.ts";
import type { Access } from "./access.ts";
import { Byline, usePageTitle } from "./byline.tsx";
import { DownloadAllButton } from "./download-all-button.tsx";
import { guestKey } from "./guest-key.ts";
import { GuestTogetherBar, useSetInvitation } from "./guest-together.tsx";
import { openLiveSocket } from "./live-socket.ts";
import { pageWords } from "./messages/page-words.ts";
import { PageMenu } from "./page-menu.tsx";
import { SendFiles } from "./send-files.tsx";
import { useShownVideos } from "./use-shown-videos.ts";
import { VideoLink } from "./video-links.tsx";
import "./collection-screen.css";
import "./page-bar.css";

const TONES = { new: "accent", commented: "", changesRequested: "warn", approved: "good" };

interface TileProps {
  video: ShownVideo;
  access: Access;
  showsState: boolean;
}

function Tile({
  video: { videoId, title, posterUrl, duration, version, status, state, kind = "video" },
  access,
  showsState,
}: TileProps) {
  const details = [
    duration && formatDuration(duration),
    version > 1 && pageWords.bar.version(version),
    (status === "uploading" || status === "failed") && pageWords.collection[status],
  ];
  return (
    <li>
      <VideoLink access={access} videoId={videoId} className="card tile">
        <span className="tile-picture">
          {posterUrl ? (
            <img src={onThisHost(posterUrl)} alt="" loading="lazy" />
          ) : (
            <Icon name={KIND_ICONS[kind]} />
          )}
        </span>
        <h2 className="clip" dir="auto">
          {title}
        </h2>
        <span className="row">
          <span className="muted small grow">{details.filter(Boolean).join(" · ")}</span>
          {showsState && <span className={`tag ${TONES[state]}`}>{pageWords.states[state]}</span>}
        </span>
      </VideoLink>
    </li>
  );
}

export function CollectionScreen({
  collection,
  grantToken,
  access,
}: {
  collection: SharedCollection;
  grantToken: string;
  access: Access;
}) {
  const { videos: all, applyPush, resumePolling } = useShownVideos(grantToken, true);
  // The first few are on show at once, and the rest never hold up a click.
  const videos = useDeferredValue(all) ?? collection.videos;
  const words = pageWords.collection;
  const sending = { access, isAllowed: collection.allowUploads === true };
  const setInvitation = useSetInvitation();
  usePageTitle(collection.title);
  useEffect(() => {
    const socket = openLiveSocket({
      grantToken,
      guestKey: guestKey(),
      onMessage: (message) =>
        message.type === "together" ? setInvitation(message.invitation) : applyPush(message),
      onClose() {
        resumePolling();
        void access.refresh();
      },
    });
    return socket.close;
  }, [access, grantToken, applyPush, resumePolling, setInvitation]);
  return (
    <main className="collection">
      <header className="row page-bar">
        <BrandMark />
        <div className="page-title">
          <h1 className="clip" dir="auto">
            {collection.title}
          </h1>
          <Byline link={collection} />
        </div>
        <div className="row page-actions">
          {videos.length > 0 && <SendFiles place="button" takesDrops {...sending} />}
          {collection.allowDownload && videos.length > 0 && (
            <DownloadAllButton
              grantToken={grantToken}
              access={access}
              isPrimary={collection.comments !== "on"}
            />
          )}
          <PageMenu />
        </div>
      </header>
      <GuestTogetherBar />
      <div className="stack collection-videos">
        {videos.length === 0 && (
          <SendFiles place="page" {...sending} otherwise={<p className="card muted">{words.empty}</p>} />
        )}
        {videos.length > 0 && (
          <p className="row wrap">
            {all && <strong>{words.count(all.length)}</strong>}
            {collection.comments === "on" && <span className="muted">{words.ask}</span>}
          </p>
        )}
        <ul className="plain-list tiles" aria-label={words.videos}>
          {videos.map((video) => (
            <Tile
              key={video.stackId}
              video={video}
              access={access}
              showsState={collection.comments !== "off"}
            />
          ))}
        </ul>
      </div>
    </main>
  );
}
