import type { SharedVideo } from "@reelpass/shared/api";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { Dialog } from "@reelpass/ui/kit/dialog.tsx";
import { useEffect, useState } from "react";

const endsAt = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export function Byline({
  link: { senderName, expiresAt },
}: {
  link: Pick<SharedVideo, "senderName" | "expiresAt">;
}) {
  const [isExplaining, setIsExplaining] = useState(false);
  return (
    <>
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
          <Button className="as-text" onClick={() => setIsExplaining(true)}>
            Sender sees your viewing
          </Button>
        </span>
      </p>
      {isExplaining && (
        <Dialog title="What the sender sees" onClose={() => setIsExplaining(false)}>
          <p>
            The sender sees when this link was opened in this browser, which parts were played, whether the
            video was downloaded, and your name if you give one. Your IP address is not stored.
          </p>
        </Dialog>
      )}
    </>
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
