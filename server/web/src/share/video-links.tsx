import type { SharedVideo, ShownVideo } from "@reelpass/shared/api";
import { Icon, type IconName } from "@reelpass/ui/kit/icon.tsx";
import { MenuItem } from "@reelpass/ui/kit/menu.tsx";
import { type Access, addressOf } from "./access.ts";
import { pageWords } from "./messages/page-words.ts";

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

interface CollectionProps {
  access: Access;
  video: SharedVideo;
  videos?: ShownVideo[];
}

/** Finds a video's place in its collection, and the steps to the videos either side of it. */
function placeOf({ video, videos = [] }: CollectionProps) {
  const at = videos.findIndex(({ stackId }) => stackId === video.stackId);
  const words = pageWords.collection;
  const step = (to: ShownVideo | undefined, label: string, icon: IconName) =>
    at >= 0 && to ? { to, label, icon } : undefined;
  return {
    position: at >= 0 && words.position(at + 1, videos.length),
    previous: step(videos[at - 1], words.previous, "back"),
    next: step(videos[at + 1], words.next, "next"),
  };
}

/** The way back to a collection's grid and, where there is room, to the videos either side of this one. */
export function CollectionLinks({ isNarrow, ...props }: CollectionProps & { isNarrow: boolean }) {
  const { access, video } = props;
  const { position, previous, next } = placeOf(props);
  const words = pageWords.collection;
  const link = (step: typeof next) =>
    step && (
      <VideoLink
        access={access}
        videoId={step.to.videoId}
        className="button quiet"
        aria-label={step.label}
        title={step.to.title}
      >
        <Icon name={step.icon} />
      </VideoLink>
    );
  return (
    <nav className="row" aria-label={words.label}>
      <VideoLink access={access} className="button quiet" title={video.collectionTitle ?? ""}>
        <Icon name={isNarrow ? "back" : "grid"} />
        <span className={isNarrow ? "for-readers" : undefined}>{words.all}</span>
      </VideoLink>
      {!isNarrow && (
        <>
          {link(previous)}
          <span className="muted small">{position}</span>
          {link(next)}
        </>
      )}
    </nav>
  );
}

/** The videos either side of this one, as a menu's items. */
export function CollectionItems(props: CollectionProps) {
  const { previous, next } = placeOf(props);
  return [previous, next].map(
    (step) =>
      step && (
        <MenuItem key={step.icon} icon={step.icon} onSelect={() => props.access.goTo(step.to.videoId)}>
          {step.label}
        </MenuItem>
      ),
  );
}
