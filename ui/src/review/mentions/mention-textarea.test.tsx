import { fireEvent, render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { useState } from "react";
import { expect, it, vi } from "vitest";
import { LinkedText } from "../linked-text.tsx";
import { ReviewContext } from "../review-context.ts";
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
    return <MentionTextarea value={text} onText={setText} onKeyDown={({ key }) => passedOn(key)} />;
  }
  render(
    <ReviewContext value={scope}>
      <Box />
    </ReviewContext>,
  );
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

it("marks only the members whom a comment mentions", () => {
  const { container } = render(
    <ReviewContext value={{ members, userId: "me" }}>
      <LinkedText text="@Ana and @Andy, see https://example.com/@Andy" mentions={["me"]} />
    </ReviewContext>,
  );
  expect([...container.querySelectorAll(".mention.own, .mention")].map((mark) => mark.textContent)).toEqual([
    "@Andy",
  ]);
});
