import type { SharedVideo } from "@reelpass/shared/api";
import { BrandMark } from "../brand-mark.tsx";
import { formatEnd } from "./byline.tsx";
import { pageWords } from "./messages/page-words.ts";
import { withElement } from "./with-element.tsx";

/** Tells someone who has never reviewed a video who is asking, for what, and until when. */
export function ReviewIntro({
  video: { senderName, expiresAt },
  showsBrand,
}: {
  video: SharedVideo;
  showsBrand: boolean;
}) {
  const { asks, asksUnnamed, how, ends } = pageWords.intro;
  return (
    <div className="stack tight guest-intro">
      {showsBrand && <BrandMark />}
      <strong>{senderName ? withElement(asks, <bdi>{senderName}</bdi>) : asksUnnamed}</strong>
      <p className="muted">{how}</p>
      {expiresAt !== null && <p className="muted">{ends(formatEnd(expiresAt))}</p>}
    </div>
  );
}
