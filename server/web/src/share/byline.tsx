import type { SharedVideo } from "@reelpass/shared/api";
import { DAY } from "@reelpass/shared/time";
import { locale } from "@reelpass/ui/messages/words.ts";
import { type ReactNode, useEffect } from "react";
import { pageWords } from "./messages/page-words.ts";
import { withElement } from "./with-element.tsx";

export function formatEnd(expiresAt: number): string {
  return new Intl.DateTimeFormat(locale, { dateStyle: "long", timeStyle: "short" }).format(expiresAt);
}

/** Gives the day, with the time if the end is near, and the year if it is far. */
function formatEndBriefly(expiresAt: number): string {
  const left = expiresAt - Date.now();
  return new Intl.DateTimeFormat(locale, {
    day: "numeric",
    month: "short",
    ...(left > 180 * DAY && { year: "numeric" }),
    ...(left < 2 * DAY && { hour: "numeric", minute: "2-digit" }),
  }).format(expiresAt);
}

/** Says who sent the link, and until when it works. Its children come first. */
export function Byline({
  link: { senderName, expiresAt },
  children,
}: {
  children?: ReactNode;
  link: Pick<SharedVideo, "senderName" | "expiresAt">;
}) {
  const { from, until } = pageWords.bar;
  return (
    <p className="muted small clip byline">
      {children}
      {senderName && <span>{withElement(from, <bdi>{senderName}</bdi>)}</span>}
      {expiresAt !== null && (
        <time dateTime={new Date(expiresAt).toISOString()} title={formatEnd(expiresAt)}>
          {until(formatEndBriefly(expiresAt))}
        </time>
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
