import { fireEvent, render, screen, waitFor } from "@testing-library/react";
import { afterEach, expect, it, vi } from "vitest";
import { KeptProblems } from "./kept-problems.tsx";
import { PersistenceNote } from "./persistence-note.tsx";

afterEach(() => vi.unstubAllGlobals());

it("gives one notice for each kind of problem, and retries only its videos", () => {
  const videos = ["noRoom", "evicted", "noRoom", "preparing", undefined].map((reason, index) => ({
    videoId: `v${index}`,
    problem: reason && { reason },
  }));
  const onRetry = vi.fn();
  render(<KeptProblems videos={videos} onRetry={onRetry} />);
  expect(screen.getAllByRole("alert").map((notice) => notice.textContent)).toEqual([
    expect.stringContaining("no room for 2 videos"),
    expect.stringContaining("browser cleared 1 video"),
  ]);
  fireEvent.click(screen.getAllByRole("button")[0]);
  expect(onRetry).toHaveBeenCalledWith(["v0", "v2"]);
});

it("warns until the browser agrees to protect the copies, and says what helps when it declines", async () => {
  let agrees = false;
  vi.stubGlobal("navigator", { storage: { persisted: async () => agrees, persist: async () => agrees } });
  render(<PersistenceNote />);
  fireEvent.click(await screen.findByRole("button"));
  await screen.findByText(/It declined/);
  agrees = true;
  fireEvent.click(screen.getByRole("button"));
  await waitFor(() => expect(screen.queryByRole("status")).toBeNull());
});
