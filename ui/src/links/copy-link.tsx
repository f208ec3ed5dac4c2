import { platform } from "@reelpass/client/platform.ts";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { Icon } from "../kit/icon.tsx";
import { HeldUrlNote } from "./held-link.tsx";
import { writeClipboard } from "./write-clipboard.ts";
import "./links.css";

interface CopyOutcome {
  url: string;
  isCopied: boolean;
}

export function useCopy() {
  const [outcome, setOutcome] = useState<CopyOutcome>();
  return {
    outcome,
    /** Call it straight from the click, with a promise if the link has yet to be made. Throws if that fails. */
    async copy(link: string | Promise<string>): Promise<void> {
      const [isCopied, url] = await Promise.all([writeClipboard(link), link]);
      setOutcome({ url, isCopied });
    },
    clear: () => setOutcome(undefined),
  };
}

export function selectAll(input: HTMLInputElement | null): void {
  input?.focus();
  input?.select();
}

/** Shows the link, with "Copied" only if the clipboard took it. Otherwise it is selected, beside a Copy button. */
function ShownLink({ outcome }: { outcome: CopyOutcome }) {
  const { url } = outcome;
  const [retried, setRetried] = useState<{ of: CopyOutcome; isCopied: boolean }>();
  const wasRetried = retried?.of === outcome;
  const { isCopied } = wasRetried ? retried : outcome;
  // WebKit refuses after a file is picked or dropped, since neither is a click.
  const canRetry = !isCopied && !wasRetried && "clipboard" in navigator;
  const retry = async () => setRetried({ of: outcome, isCopied: await writeClipboard(url) });
  return (
    <div className="stack tight" role="status">
      <div className="row">
        {isCopied && (
          <span className="row copy-done">
            <Icon name="check" /> Copied
          </span>
        )}
        <input
          key={url}
          ref={isCopied ? undefined : selectAll}
          className="grow small"
          aria-label="Link"
          value={url}
          readOnly
          onFocus={({ target }) => target.select()}
        />
        {canRetry && <Button onClick={retry}>Copy</Button>}
        {platform().sendLink && (
          <Button className="primary" onClick={() => platform().sendLink?.(url)}>
            Send…
          </Button>
        )}
      </div>
      {!isCopied && !canRetry && (
        <p className="muted small">The browser kept the clipboard closed. Copy the selected link yourself.</p>
      )}
    </div>
  );
}

/** The link that was just copied and, unless its row is on show and says so, why the team's rules keep it closed. */
export function CopyResult({ outcome, hasRow }: { outcome: CopyOutcome; hasRow?: boolean }) {
  return (
    <>
      <ShownLink outcome={outcome} />
      {!hasRow && <HeldUrlNote url={outcome.url} />}
    </>
  );
}
