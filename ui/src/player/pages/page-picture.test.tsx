import { act, cleanup, fireEvent, render, screen } from "@testing-library/react";
import { afterEach, expect, it, vi } from "vitest";
import { FIT } from "../view.ts";
import { PagePicture } from "./page-picture.tsx";

const picture = () => screen.getByAltText("Page 3");
const comeOnline = () => act(() => void dispatchEvent(new Event("online")));

afterEach(() => vi.unstubAllGlobals());

/** Shows a page whose first load fails, and gives that <img>. */
async function failToLoad(answer) {
  vi.stubGlobal("fetch", answer);
  const zooming = { view: FIT, viewport: { width: 400, height: 300, aspect: 1 } };
  render(
    <div className="player-picture">
      <PagePicture page={{ url: "/page", width: 100, height: 100 }} name="Page 3" zooming={zooming} />
    </div>,
  );
  expect(screen.getByRole("status").textContent).toBe("Preparing the picture…");
  const first = picture();
  await act(async () => fireEvent.error(first));
  return first;
}

it.each([
  ["no answer", () => Promise.reject(new TypeError("Failed to fetch"))],
  ["a server error", async () => new Response(null, { status: 500 })],
])("says that a page is not loading after %s, and tries again once online", async (_, answer) => {
  const first = await failToLoad(answer);
  await screen.findByText(/not loading/);
  comeOnline();
  expect(picture()).not.toBe(first);

  fireEvent.load(picture());
  expect(screen.queryByRole("status")).toBeNull();
});

it("says that a page cannot be shown, and stops trying, when the server cannot draw it", async () => {
  const first = await failToLoad(async () => new Response(null, { status: 422 }));
  await screen.findByText(/cannot be shown/);
  expect(screen.queryByRole("progressbar")).toBeNull();
  comeOnline();
  expect(picture()).toBe(first);
});

it("cancels the request for a page that is no longer on show", async () => {
  const image = await failToLoad(() => new Promise(() => {}));
  expect(image.getAttribute("src")).toBe("/page");
  cleanup();
  expect(image.getAttribute("src")).toBeNull();
});
