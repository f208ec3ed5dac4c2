import { render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, it, vi } from "vitest";
import { DrawingTools } from "./drawing-tools.tsx";

const names = () =>
  screen.getAllByRole("button").map((button) => button.getAttribute("aria-label") ?? button.textContent);

it("keeps the colours out of sight until a tool is picked, and names them", async () => {
  const { rerender } = render(<DrawingTools pick={null} hasStrokes={false} />);
  expect(names()).toEqual(["Draw"]);
  rerender(<DrawingTools pick={null} hasStrokes hasOnlyPin />);
  expect(names()).toEqual(["Draw", "Remove the pin"]);
  rerender(<DrawingTools pick={{ tool: "pen" }} hasStrokes={false} />);
  await userEvent.click(screen.getByRole("button", { name: "Colour: Yellow" }));
  await userEvent.click(screen.getByRole("menuitemradio", { name: "Red" }));
  expect(names()).toContain("Colour: Red");
});

it("undoes a stroke on Ctrl+Z or Cmd+Z, but leaves those keys to a text box", async () => {
  const onUndo = vi.fn();
  render(
    <>
      <textarea />
      <DrawingTools pick={null} hasStrokes onUndo={onUndo} />
    </>,
  );
  await userEvent.keyboard("z{Control>}z{Shift>}z{/Shift}{/Control}{Meta>}z{/Meta}");
  expect(onUndo).toHaveBeenCalledTimes(2);
  await userEvent.type(screen.getByRole("textbox"), "{Control>}z{/Control}");
  expect(onUndo).toHaveBeenCalledTimes(2);
});
