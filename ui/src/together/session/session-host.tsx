import { useEffect, useEffectEvent, useRef } from "react";
import { createPortal } from "react-dom";
import { useOverlayRoot } from "../../kit/use-overlay-root.ts";
import { Announcer } from "./announcer.tsx";
import { chooseVideo, type Route } from "./choose-video.ts";
import { useJoined } from "./joined.ts";

function isViewerBusy(): boolean {
  const focused = document.activeElement;
  return (focused instanceof HTMLTextAreaElement && focused.value !== "") || !!focused?.closest(".dialog");
}

/** The part of a session that outlives each video's page: it opens the presenter's video, and speaks to screen readers. */
export function SessionHost() {
  const { session, view, here, goTo } = useJoined();
  const wanted = view.videoId;
  const mode = view.ending ? "alone" : view.mode;
  const route = useRef<Route>({ here, sentTo: [], mode: "alone" });
  const open = useEffectEvent(goTo);
  useEffect(() => {
    const [next, order] = chooseVideo(route.current, { here, wanted, mode, isBusy: isViewerBusy() });
    route.current = next;
    if (order?.type === "open") {
      open(order.videoId);
    } else if (order) {
      session.lookAround();
    }
  }, [session, here, wanted, mode]);
  return createPortal(
    <div className="together-announcer for-readers">
      <Announcer />
    </div>,
    useOverlayRoot(),
  );
}
