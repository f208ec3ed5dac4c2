import { act, fireEvent, render, screen } from "@testing-library/react";
import { expect, it } from "vitest";
import { FIT } from "../view.ts";
import { PagePicture } from "./page-picture.tsx";

it("says that a page is being prepared, then that it failed, and tries again once online", () => {
  const zooming = { view: FIT, viewport: { width: 400, height: 300, aspect: 1 } };
  render(
    <div className="player-picture">
      <PagePicture page={{ url: "/page", width: 100, height: 100 }} name="Page 3" zooming={zooming} />
    </div>,
  );
  const picture = () => screen.getByAltText("Page 3");
  expect(screen.getByRole("status").textContent).toBe("Preparing the picture…");

  const first = picture();
  fireEvent.error(first);
  expect(screen.getByRole("status").textContent).toMatch(/not loading/);
  act(() => void dispatchEvent(new Event("online")));
  expect(picture()).not.toBe(first);

  fireEvent.load(picture());
  expect(screen.queryByRole("status")).toBeNull();
});
