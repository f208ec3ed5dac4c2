import { fireEvent, render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { useState } from "react";
import { expect, it, vi } from "vitest";
import { MentionTextarea } from "./mention-textarea.tsx";

const members = [
  { userId: "ana", name: "Ana" },
  { userId: "maria", name: "Ana María" },
  { userId: "me", name: "Andy" },
];

function renderBox(scope = { members, userId: "me" }) {
  const passedOn = vi.fn();
  function Box() {
    const [text, setText] = useState("");
    function onKeyDown(event) {
      passedOn(event.key);
      if (event.key === "Enter") {
        event.preventDefault();
        setText("");
      }
    }
    return <MentionTextarea {...scope} value={text} onText={setText} onKeyDown={onKeyDown} />;
  }
  render(<Box />);
  return { box: screen.getByRole("textbox"), passedOn };
}

const offered = () => screen.queryAllByRole("option").map(({ textContent }) => textContent);

it("offers the others, and Enter picks the one that the arrows chose without sending", async () => {
  const { box, passedOn } = renderBox();
  await userEvent.type(box, "Ask @an{ArrowUp}");
  expect(offered()).toEqual(["Ana", "Ana María"]);
  expect(box.getAttribute("aria-activedescendant")).toBe(screen.getByRole("option", { selected: true }).id);
  await userEvent.keyboard("{Enter}");
  expect([box.value, offered()]).toEqual(["Ask @Ana María ", []]);
  expect(passedOn).not.toHaveBeenCalledWith("Enter");
});

it("closes after a pick that starts another name, so that the next Enter sends", async () => {
  const { box, passedOn } = renderBox();
  await userEvent.type(box, "@a");
  await userEvent.click(screen.getByRole("option", { name: "Ana" }));
  expect([box.value, offered(), document.activeElement]).toEqual(["@Ana ", [], box]);
  await userEvent.keyboard("{Enter}");
  expect(passedOn).toHaveBeenCalledWith("Enter");
});

it("closes on Escape, and leaves only the second Escape to the box", async () => {
  const { box, passedOn } = renderBox();
  await userEvent.type(box, "@{Escape}a");
  expect(offered()).toEqual([]);
  expect(passedOn).not.toHaveBeenCalledWith("Escape");
  await userEvent.keyboard("{Escape}");
  expect(passedOn).toHaveBeenCalledWith("Escape");
});

it("leaves an IME's Enter to the IME", async () => {
  const { box, passedOn } = renderBox();
  await userEvent.type(box, "@a");
  fireEvent.keyDown(box, { key: "Enter", isComposing: true });
  expect(box.value).toBe("@a");
  expect(passedOn).not.toHaveBeenCalledWith("Enter");
});

it("offers a guest nobody", async () => {
  const { box } = renderBox({});
  await userEvent.type(box, "@");
  expect([offered(), box.getAttribute("aria-autocomplete")]).toEqual([[], null]);
});

it("opens again for the next comment, and not when the caret only passes through a name", async () => {
  const { box } = renderBox();
  await userEvent.type(box, "@a{Enter}{Enter}");
  expect(box.value).toBe("");
  await userEvent.keyboard("@a");
  expect(offered()).toHaveLength(2);
  await userEvent.keyboard("na, hi{ArrowLeft>5/}");
  expect(offered()).toEqual([]);
});
