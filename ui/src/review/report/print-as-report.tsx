import { useEffect, useState } from "react";
import { createPortal, flushSync } from "react-dom";
import type { Report } from "./build-report.ts";
import { ReportSheet } from "./report-sheet.tsx";

/**
 * Makes the browser's own Print give the report, since the list renders only the rows in sight. Printing cannot
 * wait for a video, so this one has no frames.
 */
export function PrintAsReport({ build }: { build(): Report }) {
  const [isPrinting, setIsPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener("beforeprint", () => flushSync(() => setIsPrinting(true)), { signal });
    addEventListener("afterprint", () => setIsPrinting(false), { signal });
    return () => listening.abort();
  }, []);
  return (
    isPrinting &&
    createPortal(
      <div className="report-for-print">
        <ReportSheet report={build()} />
      </div>,
      document.body,
    )
  );
}
