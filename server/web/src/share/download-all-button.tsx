import { Button } from "@reelpass/ui/kit/button.tsx";
import { useMemo, useState } from "react";
import type { Access } from "./access.ts";
import { DownloadAllDialog } from "./download-all-dialog.tsx";
import { guestRequests } from "./guest.ts";
import { pageWords } from "./messages/page-words.ts";
import { useIsNarrow } from "./use-is-narrow.ts";

interface ButtonProps {
  grantToken: string;
  access: Access;
  isPrimary: boolean;
}

/** A collection's Download all. */
export function DownloadAllButton({ grantToken, access, isPrimary }: ButtonProps) {
  const [isOpen, setIsOpen] = useState(false);
  const ask = useMemo(() => guestRequests(grantToken, "", access.refresh), [grantToken, access]);
  const isNarrow = useIsNarrow();
  return (
    <>
      <Button className={isPrimary ? "primary" : undefined} icon="download" onClick={() => setIsOpen(true)}>
        <span className={isNarrow ? "for-readers" : undefined}>{pageWords.delivery.all}</span>
      </Button>
      {isOpen && <DownloadAllDialog ask={ask} onClose={() => setIsOpen(false)} />}
    </>
  );
}
