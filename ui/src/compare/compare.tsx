import { traitsOf } from "@reelpass/shared/kinds";
import { lazy, Suspense, useCallback, useRef, useState } from "react";
import { Button } from "../kit/button.tsx";
import { ChoiceMenu } from "../kit/menu.tsx";
import { words } from "../messages/words.ts";
import { useVisibleArea } from "../review/use-visible-area.ts";
import type { CompareSubject, ComparisonProps } from "./comparison.ts";
import { Opening } from "./opening.tsx";
import type { Layout } from "./pictures.tsx";
import type { ComparedVersion } from "./use-pair.ts";
import { VersionSelect } from "./version-select.tsx";
import { VideoComparison } from "./video-comparison.tsx";
import "./compare.css";

export type { ComparedVersion };

const LAYOUTS: Layout[] = ["sideBySide", "wipe", "difference"];

const PageComparison = lazy(async () => ({
  default: (await import("./page-comparison.tsx")).PageComparison,
}));

interface CompareProps extends CompareSubject {
  versions: { videoId: string; version: number }[];
  /** `seconds` is where the page's version stands. Undefined unless it is one of the two. */
  onClose(seconds: number | undefined): void;
}

/** Shows any two versions beside or over each other, on the share page and in the library. */
export function Compare({ versions, onClose, ...subject }: CompareProps) {
  const { videoId } = subject;
  useVisibleArea();
  const ids = versions.map((each) => each.videoId);
  const at = Math.max(1, ids.indexOf(videoId));
  const [[wantedLeft, wantedRight], setWanted] = useState([ids[at - 1], ids[at]]);
  // A version may be deleted while it is on show.
  const [leftId = "", rightId = ""] = [
    ids.find((id) => id === wantedLeft) ?? ids[0],
    ids.find((id) => id === wantedRight) ?? ids.at(-1),
  ];
  const numberOf = (id: string) => versions[ids.indexOf(id)]?.version ?? 0;
  const [layout, setLayout] = useState<Layout>("sideBySide");
  const onDraw = useCallback(() => setLayout("sideBySide"), []);
  const positionRef: ComparisonProps["positionRef"] = useRef(null);
  const Comparison = traitsOf(subject.kind).hasTime ? VideoComparison : PageComparison;
  function close(): void {
    const side = ([1, 0] as const).find((each) => [leftId, rightId][each] === videoId);
    onClose(side === undefined ? undefined : positionRef.current?.(side));
  }
  return (
    <section className="compare" aria-label={words.versions.comparison}>
      <div className="row compare-bar">
        <VersionSelect
          label={words.versions.left}
          versions={versions}
          value={leftId}
          onChange={(id) => setWanted([id, rightId])}
        />
        <VersionSelect
          label={words.versions.right}
          versions={versions}
          value={rightId}
          onChange={(id) => setWanted([leftId, id])}
        />
        <div className="row compare-layouts">
          {LAYOUTS.map((each) => (
            <Button
              key={each}
              className={each === layout ? undefined : "quiet"}
              aria-pressed={each === layout}
              onClick={() => setLayout(each)}
            >
              {words.versions[each]}
            </Button>
          ))}
        </div>
        <ChoiceMenu
          className="quiet compare-layout-menu"
          label={words.versions.comparison}
          options={LAYOUTS.map((each) => [each, words.versions[each]] as const)}
          value={layout}
          onPick={setLayout}
        />
        <Button className="compare-close" icon="close" onClick={close}>
          <span>{words.versions.back}</span>
        </Button>
      </div>
      <Suspense fallback={<Opening />}>
        <Comparison {...subject} {...{ leftId, rightId, numberOf, layout, positionRef, onDraw }} />
      </Suspense>
    </section>
  );
}
