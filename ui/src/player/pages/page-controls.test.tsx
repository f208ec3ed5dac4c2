import { fireEvent, render, screen } from "@testing-library/react";
import { expect, it } from "vitest";
import { Pager } from "../pager.ts";
import { widthZoom } from "../view.ts";
import { PageControls } from "./page-controls.tsx";

const viewport = { width: 800, height: 600, aspect: 0.5, fullWidth: 2000 };

it.each([
  ["starts the next page at its top when the width is fitted", widthZoom(viewport), 0.1875],
  ["keeps the spot in sight on the next page at any other zoom", 4, 0.8],
])("%s", (_, zoom, down) => {
  let view = { zoom, centre: [0.5, 0.8] };
  const change = (next) => {
    view = next(view, viewport);
  };
  const media = new Pager(3);
  render(<PageControls media={media} zooming={{ view, viewport, change }} />);
  fireEvent.click(screen.getByRole("button", { name: "Next page" }));
  expect(media.currentTime).toBe(1);
  expect(view.centre[1]).toBeCloseTo(down);
});
