import { Icon } from "@reelpass/ui/icon.tsx";
import { useState } from "react";

interface CopyOutcome {
  url: string;
  isCopied: boolean;
}

function copyText(url: string): Promise<CopyOutcome> {
  return navigator.clipboard.writeText(url).then(
    () => ({ url, isCopied: true }),
    () => ({ url, isCopied: false }),
  );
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

/** Claims a copy only when the clipboard took it. Otherwise the link is left selected, to copy by hand. */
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
      </div>
      {!isCopied && (
        <p className="muted small">The browser kept the clipboard closed. Copy the selected link yourself.</p>
      )}
    </div>
  );
}
