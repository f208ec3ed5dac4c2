import { type ReactNode, useContext, useMemo } from "react";
import { type Companion, CompanionContext } from "../review/composer/companion.ts";
import { TogetherContext } from "./use-together.ts";

/** Goes around a `Review`, and gives it the presenter's pointer and drawing while a session is on. */
export function SharedPicture({ videoId, children }: { videoId: string; children: ReactNode }) {
  const membership = useContext(TogetherContext)?.membership;
  const screens = membership?.stage === "in" ? membership.screens : undefined;
  const companion = useMemo<Companion | undefined>(
    () =>
      screens && {
        OnPicture: (props) => <screens.PictureLayer {...props} videoId={videoId} />,
        InComposer: screens.ComposerNote,
      },
    [screens, videoId],
  );
  return <CompanionContext value={companion}>{children}</CompanionContext>;
}
