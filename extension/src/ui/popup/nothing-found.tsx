import { useWorkspace } from "@reelpass/ui/workspace/workspace.ts";
import type { PageContents } from "../../capture/find-videos.ts";

function describe({ isForImage, isReadable, videos, blockedOrigins }: PageContents): [string, string] {
  if (!isForImage) {
    return [
      "No video on this page",
      isReadable
        ? "If there is one, press play and open Reelpass again."
        : "The browser lets no extension read this page.",
    ];
  }
  if (videos.length > 0) {
    return [
      "This server takes only videos",
      "Ask whoever runs it to upgrade it, and it will take images too.",
    ];
  }
  return blockedOrigins.length > 0
    ? ["This image is in another site's frame", "Let Reelpass look there to share it."]
    : ["This image cannot be read", "Save it, and share the file."];
}

/** Says why the popup has nothing of the page to share. */
export function NothingFound({ page }: { page: PageContents }) {
  const { canEdit } = useWorkspace();
  const [heading, advice] = describe(page);
  return (
    <div className="popup-card stack tight">
      <h2>{heading}</h2>
      <p className="muted">
        {advice}
        {canEdit && !page.isForImage && " You can also record, or share a file."}
      </p>
    </div>
  );
}
