export function NotListed({ noun }: { noun: string }) {
  return (
    <main className="page">
      <p className="card">
        This {noun} is not in this team's list. <a href="#links">See all videos</a>
      </p>
    </main>
  );
}
