import { safeType } from "@reelpass/shared/attachment-types";
import { useEffect, useState } from "react";

/** Creates a blob URL. It shares the page's origin, so it never gets a type that a browser would run. */
export function toBlobUrl(blob: Blob): string {
  return URL.createObjectURL(blob.slice(0, blob.size, safeType(blob.type)));
}

export function useBlobUrl(blob: Blob | undefined): string | undefined {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const made = blob && toBlobUrl(blob);
    setUrl(made);
    return () => void (made && URL.revokeObjectURL(made));
  }, [blob]);
  return url;
}
