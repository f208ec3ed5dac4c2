import type { SharedVideo } from "@reelpass/shared/api";
import { Button } from "@reelpass/ui/button.tsx";
import { useEffect, useId } from "react";

const endsAt = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export function Byline({
  link: { senderName, expiresAt },
}: {
  link: Pick<SharedVideo, "senderName" | "expiresAt">;
}) {
  const noticeId = useId();
  return (
    <p className="muted small watch-byline">
      {senderName && (
        <span className="clip">
          From <bdi>{senderName}</bdi>
        </span>
      )}
      {expiresAt !== null && (
        <span>
          Link ends <time dateTime={new Date(expiresAt).toISOString()}>{endsAt.format(expiresAt)}</time>
        </span>
      )}
      <span>
        <Button className="as-text" popoverTarget={noticeId}>
          Sender sees your viewing
        </Button>
        <span id={noticeId} popover="auto" className="card viewing-notice">
          The sender sees when this link was opened in this browser, which parts were played, whether the
          video was downloaded, and your name if you give one. Your IP address is not stored.
        </span>
      </span>
    </p>
  );
}

export function usePageTitle(title: string): void {
  useEffect(() => {
    document.title = title;
    return () => {
      document.title = "Reelpass";
    };
  }, [title]);
}
