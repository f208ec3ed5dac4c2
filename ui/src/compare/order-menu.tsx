import type { CutMap } from "@reelpass/shared/rounds/cut-map";
import { Button } from "../kit/button.tsx";
import { ChoiceMenu } from "../kit/menu.tsx";
import { words } from "../messages/words.ts";
import type { Course, Pair, SideIndex } from "./pair.ts";

const BY_TIME = -1;

interface OrderMenuProps {
  pair: Pair;
  numbers: readonly [number, number];
  newer: SideIndex;
  /** Undefined while the pair plays by time. */
  lead: SideIndex | undefined;
  courses: readonly [Course, Course];
  onByTime(isByTime: boolean): void;
}

/** Chooses whose order of shots is played, and leads to the shots that only the other version has. */
export function OrderMenu({ pair, numbers, newer, lead, courses, onByTime }: OrderMenuProps) {
  const text = words.versions;
  const follower = lead === 0 ? 1 : 0;
  const unseen = courses[follower].alignment.find(({ other }) => other === "missing");

  function pick(choice: SideIndex | typeof BY_TIME): void {
    if (choice !== BY_TIME) {
      pair.setLead(choice);
    }
    onByTime(choice === BY_TIME);
  }

  return (
    <>
      <ChoiceMenu<SideIndex | typeof BY_TIME>
        className="quiet small"
        side="top"
        label={text.sync}
        options={[
          [0, text.inOrderOf(numbers[0])],
          [1, text.inOrderOf(numbers[1])],
          [BY_TIME, text.byTime],
        ]}
        value={lead ?? BY_TIME}
        onPick={pick}
      />
      {lead !== undefined && unseen && (
        <Button className="quiet small compare-unseen" onClick={() => pair.setLead(follower, unseen.start)}>
          {lead === newer ? text.showCutOut : text.showNew}
        </Button>
      )}
    </>
  );
}

/** Says why there is no map to follow. */
export function ByTimeNote({ map }: { map: CutMap | undefined }) {
  const { pending, unavailable, unrelated } = words.versions;
  return (
    <p className="muted small" role="status">
      {map && { pending, unavailable, ready: unrelated }[map.status]}
    </p>
  );
}
