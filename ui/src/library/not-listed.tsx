import { routeHash } from "@reelpass/shared/library-route";
import { EmptyState } from "../kit/empty-state.tsx";

export function NotListed({ noun, isInTrash }: { noun: string; isInTrash: boolean }) {
  return isInTrash ? (
    <EmptyState icon="trash" title={`This ${noun} is in the trash`} hint="Restore it to see it again.">
      <a className="button" href={routeHash({ page: "trash" })}>
        Open the trash
      </a>
    </EmptyState>
  ) : (
    <EmptyState
      icon="search"
      title={`This ${noun} is not in this team's list`}
      hint="It may have been deleted, or belong to another of your teams."
    >
      <a className="button" href={routeHash({ page: "videos" })}>
        See all videos
      </a>
    </EmptyState>
  );
}
