import { routeHash } from "@reelpass/shared/library-route";

export function NotListed({ noun, isInTrash }: { noun: string; isInTrash: boolean }) {
  return (
    <main className="page">
      {isInTrash ? (
        <p className="card">
          This {noun} is in the trash. <a href={routeHash({ page: "trash" })}>Open the trash</a> to restore
          it.
        </p>
      ) : (
        <p className="card">
          This {noun} is not in this team's list. <a href={routeHash({ page: "links" })}>See all videos</a>
        </p>
      )}
    </main>
  );
}
