import type { ResultOf } from "@reelpass/shared/routes/table";
import { Dialog } from "@reelpass/ui/kit/dialog.tsx";
import { Icon } from "@reelpass/ui/kit/icon.tsx";
import { localBytes } from "@reelpass/ui/messages/formats.ts";
import { useEffect, useState } from "react";
import { onThisHost } from "../server-url.ts";
import type { AskAsGuest } from "./guest.ts";
import { pageWords } from "./messages/page-words.ts";

/** Says what the link's ZIP holds and leaves out, before a download that may be very large. */
export function DownloadAllDialog({ ask, onClose }: { ask: AskAsGuest; onClose(): void }) {
  const words = pageWords.delivery;
  const [contents, setContents] = useState<ResultOf<"GET /grant/download/contents">>();
  const [problem, setProblem] = useState<string>();
  useEffect(() => {
    ask("GET", "/download/contents").then(setContents, ({ message }) => setProblem(message));
  }, [ask]);
  if (!contents) {
    return (
      <Dialog title={words.all} onClose={onClose}>
        {problem ? (
          <p className="error" role="alert">
            {problem}
          </p>
        ) : (
          <progress aria-label={pageWords.loading} />
        )}
      </Dialog>
    );
  }
  const { count, size, unapproved, unavailable, url } = contents;
  return (
    <Dialog title={words.all} onClose={onClose}>
      <p>{count > 0 ? words.zip(count, localBytes(size)) : words.nothing}</p>
      {unapproved > 0 && <p className="muted">{words.unapproved(unapproved)}</p>}
      {unavailable > 0 && <p className="muted">{words.unavailable(unavailable)}</p>}
      {count > 0 && (
        <div className="row end">
          <a className="button primary" href={onThisHost(url)} download onClick={() => setTimeout(onClose)}>
            <Icon name="download" />
            {pageWords.bar.download}
          </a>
        </div>
      )}
    </Dialog>
  );
}
