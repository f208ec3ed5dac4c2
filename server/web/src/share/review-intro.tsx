import type { SharedVideo } from "@reelpass/shared/api";
import { traitsOf } from "@reelpass/shared/kinds";
import { IconButton } from "@reelpass/ui/kit/button.tsx";
import { recall, remember } from "@reelpass/ui/remember.ts";
import { useState } from "react";
import { BrandMark } from "../brand-mark.tsx";
import { formatEnd } from "./byline.tsx";
import { pageWords } from "./messages/page-words.ts";
import { withElement } from "./with-element.tsx";

interface IntroProps {
  video: SharedVideo;
  showsBrand: boolean;
  isHidden: boolean;
  hide(): void;
}

/** Whether the guest is done with a link's introduction. The browser remembers it. */
export function useIntro(token: string) {
  const key = `introHidden:${token}`;
  const [isHidden, setIsHidden] = useState(() => recall(key) !== null);
  function hide(): void {
    remember(key, "yes");
    setIsHidden(true);
  }
  return { isHidden, hide };
}

/** Says until when the link works, and that viewing is seen. */
export function describeTerms(expiresAt: number | null): string {
  const { ends, viewing } = pageWords.intro;
  return expiresAt === null ? viewing : `${ends(formatEnd(expiresAt))} ${viewing}`;
}

/** Tells someone who has never reviewed a video who is asking, for what, until when, and that their viewing is seen. */
export function ReviewIntro({
  video: { kind, senderName, expiresAt, comments },
  showsBrand,
  isHidden,
  hide,
}: IntroProps) {
  const { asks, asksUnnamed, how, howOnPicture, viewing } = pageWords.intro;
  if (comments !== "on") {
    return <p className="muted small">{viewing}</p>;
  }
  return (
    !isHidden && (
      <div className="stack tight guest-intro">
        {showsBrand && <BrandMark />}
        <strong>{senderName ? withElement(asks, <bdi>{senderName}</bdi>) : asksUnnamed}</strong>
        <p className="muted">{traitsOf(kind).hasTime ? how : howOnPicture}</p>
        <p className="muted">{describeTerms(expiresAt)}</p>
        <IconButton icon="close" label={pageWords.intro.hide} onClick={hide} />
      </div>
    )
  );
}
