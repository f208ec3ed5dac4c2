import type { Video } from "@reelpass/client/store/database.ts";
import { Button } from "@reelpass/ui/kit/button.tsx";
import type { ReactNode } from "react";
import type { FoundVideo } from "../../capture/find-videos.ts";
import type { CutMatch } from "./match-cut.ts";
import { openInLibrary } from "./open-in-library.ts";

interface VideoHeadingProps {
  found: FoundVideo;
  match: CutMatch;
  versions: Video[];
  chooser: ReactNode;
}

/** Names the video that the panel follows, with its version and the way to its page in the library. */
export function VideoHeading({ found, match: { kind, video }, versions, chooser }: VideoHeadingProps) {
  const version = versions.findIndex(({ id }) => id === video?.id) + 1;
  return (
    <div className="row panel-heading">
      {chooser || (
        <h2 className="clip" dir="auto">
          {video?.value.title ?? found.title}
        </h2>
      )}
      {versions.length > 1 && kind !== "changed" && (
        <span className="tag">
          v{version}
          {version < versions.length && ` of ${versions.length}`}
        </span>
      )}
      <span className="grow" />
      {video ? (
        <Button className="quiet small" onClick={() => openInLibrary({ page: "video", id: video.id })}>
          Open in library
        </Button>
      ) : (
        <span className="tag">Not saved</span>
      )}
    </div>
  );
}
