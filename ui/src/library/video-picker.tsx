import type { Video } from "@reelpass/client/store/database.ts";
import { describeMedia } from "@reelpass/shared/describe-media";
import { normaliseForSearch } from "@reelpass/shared/search";
import { inVersionOrder, stackIdOf } from "@reelpass/shared/stacks";
import { useMemo, useState } from "react";
import { Button } from "../kit/button.tsx";
import { Field } from "../kit/field.tsx";
import { formatInstant } from "../workspace/format-instant.ts";
import { useVideos } from "../workspace/use-videos.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import "./video-picker.css";

const MAX_RESULTS = 8;

interface PickerProps {
  label: string;
  /** Stacks that are not offered. */
  except: string[];
  onPick(versions: Video[]): void;
}

/** Finds one of the team's videos by its title, and gives it with all its versions. */
export function VideoPicker({ label, except, onPick }: PickerProps) {
  const teamId = useWorkspace().team.id;
  const [search, setSearch] = useState("");
  const videos = useVideos(teamId);
  const stacks = useMemo(() => {
    const byStack = new Map<string, Video[]>();
    for (const video of inVersionOrder(videos ?? [])) {
      const versions = byStack.get(stackIdOf(video)) ?? [];
      versions.push(video);
      byStack.set(stackIdOf(video), versions);
    }
    return [...byStack].toReversed();
  }, [videos]);
  const words = normaliseForSearch(search).split(/\s+/);
  const hidden = new Set(except);
  const offered = stacks
    .filter(
      ([stackId, versions]) =>
        !hidden.has(stackId) &&
        versions.some(({ value }) => words.every((word) => normaliseForSearch(value.title).includes(word))),
    )
    .slice(0, MAX_RESULTS);
  return (
    <div className="stack tight">
      <Field
        label={label}
        type="search"
        placeholder="Search by title"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <ul className="plain-list video-picker">
        {offered.map(([stackId, versions]) => (
          <li key={stackId}>
            <Button className="quiet" onClick={() => onPick(versions)}>
              <bdi className="clip">{versions.at(-1)?.value.title}</bdi>
              <span className="muted small">
                {[
                  describeMedia(versions.at(-1)?.facts.media),
                  formatInstant(versions.at(-1)?.value.createdAt ?? 0),
                ]
                  .filter(Boolean)
                  .join(" · ")}
              </span>
            </Button>
          </li>
        ))}
      </ul>
      {videos && offered.length === 0 && <p className="muted small">No other video matches.</p>}
    </div>
  );
}
