import {
  type CSSProperties,
  type RefObject,
  useEffect,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
} from "react";
import { words } from "../messages/words.ts";
import { clockFor } from "../player/clock-for.ts";
import { Pager } from "../player/pager.ts";
import { PageControls } from "../player/pages/page-controls.tsx";
import { PagePicture } from "../player/pages/page-picture.tsx";
import { PageStage } from "../player/pages/page-stage.tsx";
import { createTransport } from "../player/transport.ts";
import { useMediaValue } from "../player/use-media-value.ts";
import { useView } from "../player/use-view.ts";
import { Watermark } from "../player/watermark.tsx";
import { useComposer } from "../review/composer/use-composer.ts";
import { PageDrawings } from "../review/stages/page-drawings.tsx";
import type { ComparisonProps } from "./comparison.ts";
import { Opening } from "./opening.tsx";
import { useCommentBox } from "./use-comment-box.tsx";
import { type PagePair, usePagePair } from "./use-page-pair.ts";
import { WipeHandle } from "./wipe-handle.tsx";
import "./page-comparison.css";

function OpenPages(props: ComparisonProps & { pair: PagePair; lastIndex: RefObject<number> }) {
  const { pair, lastIndex, kind, videoId, leftId, rightId, numberOf, layout, commenting, isGuest, onDraw } =
    props;
  const [media] = useState(() =>
    Object.assign(new Pager(Math.max(pair[0].length, pair[1].length) - 1), {
      currentTime: lastIndex.current,
    }),
  );
  const index = useMediaValue(media, () => media.currentTime);
  useEffect(() => {
    lastIndex.current = index;
  }, [lastIndex, index]);
  const clock = useMemo(() => clockFor(kind, {}), [kind]);
  const transport = useMemo(() => createTransport(media, clock), [media, clock]);
  const ids = [leftId, rightId] as const;
  const pages = [pair[0][index], pair[1][index]];
  // Overlaid, both are fitted to the page that takes the comments. Side by side, each fills its own half.
  const own = leftId === videoId && rightId !== videoId ? 0 : 1;
  const { width = 1, height = 1 } = pages[own] ?? pages.find(Boolean) ?? {};
  const zooming = useView(width / height, width);
  const [wipe, setWipe] = useState(50);
  const composer = useComposer(commenting?.reviewer?.draftKey ?? "", media, clock, pair[own].length - 1);
  const { box, layer } = useCommentBox({
    ...{ commenting, composer, media, transport, clock, isGuest, onDraw },
    ...{ version: numberOf(videoId), isShown: ids[own] === videoId, canDraw: pages[own] !== undefined },
  });
  const shown = pages.every(Boolean) ? layout : "sideBySide";
  return (
    <>
      <div className="player dark compare-player compare-pages">
        <div
          className={`compare-pictures ${shown === "sideBySide" ? "" : `is-overlaid is-${shown}`}`}
          style={{ "--wipe": `${wipe}%` } as CSSProperties}
        >
          {([0, 1] as const).map((side) => {
            const [page, version] = [pages[side], words.versions.name(numberOf(ids[side]))];
            const view = page && shown === "sideBySide" ? zooming.viewOf(page.width / page.height) : zooming;
            return (
              <figure key={side}>
                <div ref={side === 0 ? zooming.ref : undefined} className="player-picture has-page">
                  <PageStage zooming={view}>
                    {page && <PagePicture key={page.url} page={page} name={version} zooming={view} />}
                    {side === own && layer && shown === "sideBySide" && (
                      <PageDrawings {...layer} aspect={width / height} />
                    )}
                  </PageStage>
                  {!page && <p className="page-status">{words.pages.missing(version)}</p>}
                </div>
                <figcaption className="tag">{version}</figcaption>
              </figure>
            );
          })}
          {shown === "difference" && (
            <>
              <div className="page-gain" />
              <p className="tag compare-hint">{words.versions.differenceHint}</p>
            </>
          )}
          <Watermark videos={[]} />
          {shown === "wipe" && <WipeHandle value={wipe} onChange={setWipe} />}
        </div>
        <PageControls media={media} zooming={zooming} />
      </div>
      {box}
    </>
  );
}

/** Shows two versions of an image, or of a document page by page, with one zoom for both. */
export function PageComparison(props: ComparisonProps) {
  const opened = usePagePair(props);
  // Keeps the page while a side is changed.
  const lastIndex = useRef(props.startAt);
  useImperativeHandle(props.positionRef, () => () => lastIndex.current);
  return opened && "pair" in opened ? (
    <OpenPages {...props} pair={opened.pair} lastIndex={lastIndex} />
  ) : (
    <Opening failure={opened} />
  );
}
