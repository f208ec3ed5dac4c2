import type { SharedVideo, ShownVideo } from "@reelpass/shared/api";
import { Icon, type IconName } from "@reelpass/ui/kit/icon.tsx";
import { type Access, addressOf } from "./access.ts";

/** Links to a video with a real URL, so that it can be opened in a new tab. A plain click stays on the page. */
export function VideoLink({
  access,
  videoId,
  ...rest
}: { access: Access; videoId?: string } & React.ComponentProps<"a">) {
  function follow(event: React.MouseEvent): void {
    if (!event.ctrlKey && !event.metaKey && !event.shiftKey) {
      event.preventDefault();
      access.goTo(videoId);
    }
  }
  return <a href={addressOf(videoId)} onClick={follow} {...rest} />;
}

/** The way back to a collection's grid, and to the videos either side of this one. */
export function CollectionLinks({
  access,
  video,
  videos = [],
}: {
  access: Access;
  video: SharedVideo;
  videos?: ShownVideo[];
}) {
  const at = videos.findIndex(({ stackId }) => stackId === video.stackId);
  const step = (neighbour: ShownVideo | undefined, label: string, icon: IconName) =>
    at >= 0 &&
    neighbour && (
      <VideoLink
        access={access}
        videoId={neighbour.videoId}
        className="button"
        aria-label={label}
        title={neighbour.title}
      >
        <Icon name={icon} />
      </VideoLink>
    );
  return (
    <nav className="row watch-collection" aria-label="Collection">
      <VideoLink access={access} className="button" title={video.collectionTitle ?? ""}>
        <Icon name="folder" /> All videos
      </VideoLink>
      {step(videos[at - 1], "Previous video", "back")}
      {at >= 0 && (
        <span className="muted small">
          {at + 1} of {videos.length}
        </span>
      )}
      {step(videos[at + 1], "Next video", "next")}
    </nav>
  );
}
