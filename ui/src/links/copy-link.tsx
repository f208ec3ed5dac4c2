import { platform } from "@reelpass/client/platform.ts";
import { useState } from "react";
import { Button } from "../button.tsx";
import { Icon } from "../icon.tsx";

interface CopyOutcome {
  url: string;
  isCopied: boolean;
}

async function copyText(url: string): Promise<CopyOutcome> {
  try {
    await navigator.clipboard.writeText(url);
    return { url, isCopied: true };
  } catch {
    // The browser has refused or, on plain HTTP, has no clipboard at all.
    return { url, isCopied: false };
  }
}

export function useCopy() {
  const [outcome, setOutcome] = useState<CopyOutcome>();
  return {
    outcome,
    copy: async (url: string) => setOutcome(await copyText(url)),
    clear: () => setOutcome(undefined),
  };
}

export function selectAll(input: HTMLInputElement | null): void {
  input?.focus();
  input?.select();
}

/** Shows the link, with "Copied" only if the clipboard took it. Otherwise it is left selected, to copy by hand. */
export function CopyResult({ outcome: { url, isCopied } }: { outcome: CopyOutcome }) {
  return (
    <div className="stack tight" role="status">
      <div className="row">
        {isCopied && (
          <span className="row copied">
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
        {platform().sendLink && (
          <Button className="primary" onClick={() => platform().sendLink?.(url)}>
            Send…
          </Button>
        )}
      </div>
      {!isCopied && (
        <p className="muted small">The browser kept the clipboard closed. Copy the selected link yourself.</p>
      )}
    </div>
  );
}
