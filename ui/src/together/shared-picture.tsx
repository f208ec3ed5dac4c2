import { type ReactNode, useContext, useMemo } from "react";
import { type Companion, CompanionContext } from "../review/composer/companion.ts";
import { TogetherContext } from "./use-together.ts";

/** Goes around a `Review`, and gives it the presenter's pointer and drawing while a session is on. */
export function SharedPicture({ videoId, children }: { videoId: string; children: ReactNode }) {
  const membership = useContext(TogetherContext)?.membership;
  const joined = membership?.stage === "in" ? membership : undefined;
  const companion = useMemo<Companion | undefined>(
    () =>
      joined && {
        OnPicture: (props) => <joined.screens.PictureLayer {...props} videoId={videoId} />,
        InComposer: joined.screens.ComposerNote,
        onStroke: joined.drawingChoice.drew,
        isPresenting: () => joined.session.getState().mode === "presenting",
      },
    [joined, videoId],
  );
  return <CompanionContext value={companion}>{children}</CompanionContext>;
}
