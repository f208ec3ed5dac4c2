import type { SharedVideo } from "@reelpass/shared/api";
import { useEffect } from "react";

const endsAt = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export function Byline({
  link: { senderName, expiresAt },
}: {
  link: Pick<SharedVideo, "senderName" | "expiresAt">;
}) {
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
