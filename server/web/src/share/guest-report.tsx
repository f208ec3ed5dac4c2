import type { SharedVideo } from "@reelpass/shared/api";
import type { Thread } from "@reelpass/shared/comments";
import { MenuItem } from "@reelpass/ui/kit/menu.tsx";
import { words } from "@reelpass/ui/messages/words.ts";
import type { Reviewer, ShownComment } from "@reelpass/ui/review/context/review-context.ts";
import type { CommentFilter } from "@reelpass/ui/review/list/comment-filter.ts";
import { buildReport } from "@reelpass/ui/review/report/build-report.ts";
import { PrintAsReport } from "@reelpass/ui/review/report/print-as-report.tsx";
import type { ReportDialog } from "@reelpass/ui/review/report/report-dialog.tsx";
import type { FrameSource } from "@reelpass/ui/review/report/use-frames.ts";
import { useState } from "react";

export interface ReportedReview extends FrameSource, Pick<Reviewer, "loadStill"> {
  /** Absent while they load. */
  threads: Thread<ShownComment>[] | undefined;
  filter: CommentFilter;
}

/** Returns the menu's item for a guest's own report, and what to render outside that menu. */
export function useGuestReport(video: SharedVideo, review: ReportedReview) {
  const [opened, setOpened] = useState<{ ReportDialog: typeof ReportDialog }>();
  if (!review.threads || video.comments === "off") {
    return {};
  }
  const { threads, filter } = review;
  const { title, kind, pages, version, versions } = video;
  const subject = {
    title,
    kind,
    video,
    pages,
    version: version > 1 || versions.length > 1 ? version : undefined,
  };
  const build = () => buildReport(subject, threads, filter);
  // If the dialog cannot be fetched, the browser's own Print still gives the report, without frames.
  const open = () => import("@reelpass/ui/review/report/report-dialog.tsx").then(setOpened, () => print());
  return {
    item: threads.length > 0 && (
      <MenuItem icon="printer" onSelect={open}>
        {words.report.menu}
      </MenuItem>
    ),
    sheet: opened ? (
      <opened.ReportDialog
        key={video.videoId}
        report={build()}
        source={review}
        loadStill={review.loadStill}
        onClose={() => setOpened(undefined)}
      />
    ) : (
      <PrintAsReport build={build} />
    ),
  };
}
