import { act, render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { useState } from "react";
import { describe, expect, it, vi } from "vitest";
import { Button, IconButton } from "./button.tsx";
import { DialogButton, FormDialog } from "./dialog.tsx";
import { Field } from "./field.tsx";
import { ChoiceMenu, MenuItem, MoreMenu } from "./menu.tsx";
import { Popover } from "./popover.tsx";
import { Tabs } from "./tabs.tsx";
import { showToast, Toasts } from "./toast.tsx";

const button = (name) => screen.getByRole("button", { name });
const hasFocus = (element) => expect.poll(() => document.activeElement === element).toBe(true);

describe("a button", () => {
  it("submits its form only if it is a submit button", async () => {
    const onSubmit = vi.fn((event) => event.preventDefault());
    render(
      <form onSubmit={onSubmit}>
        <Button>Other</Button>
        <Button type="submit">Save</Button>
      </form>,
    );
    await userEvent.click(button("Other"));
    expect(onSubmit).not.toHaveBeenCalled();
    await userEvent.click(button("Save"));
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  it("shows an icon's label on Tab, but not when a script focuses it", async () => {
    render(<IconButton icon="search" label="Search" />);
    await userEvent.click(document.body);
    act(() => button("Search").focus());
    expect(screen.queryByRole("tooltip")).toBeNull();
    act(() => button("Search").blur());
    await userEvent.tab();
    expect((await screen.findByRole("tooltip")).textContent).toBe("Search");
  });
});

describe("a menu", () => {
  const options = [
    [1, "One"],
    [2, "Two"],
  ] as const;

  it("picks nothing when the press that opened it ends over an item", async () => {
    const onPick = vi.fn();
    const user = userEvent.setup();
    render(<ChoiceMenu label="Version" options={options} value={1} onPick={onPick} />);
    await user.pointer({ keys: "[MouseLeft>]", target: button(/Version/) });
    const item = screen.getByRole("menuitemradio", { name: "Two" });
    await user.pointer({ keys: "[/MouseLeft]", target: item });
    expect(onPick).not.toHaveBeenCalled();
    await user.click(item);
    expect(onPick.mock.calls).toEqual([[2]]);
  });

  it("changes nothing until an item is chosen, and nothing after it has closed", async () => {
    const onPick = vi.fn();
    render(<ChoiceMenu label="Version" options={options} value={1} onPick={onPick} />);
    await userEvent.tab();
    await userEvent.keyboard("{Enter}{ArrowDown}{Escape}");
    expect(onPick).not.toHaveBeenCalled();
    await hasFocus(button(/Version:\s*One/));
    await userEvent.keyboard("{Enter}{End}{Enter}");
    await hasFocus(button(/Version/));
    await userEvent.keyboard("{ArrowLeft}{ArrowRight}");
    expect(onPick.mock.calls).toEqual([[2]]);
  });

  it("gets the focus back from a dialog that its item opened", async () => {
    function Row() {
      const [isOpen, setIsOpen] = useState(false);
      return (
        <>
          <MoreMenu label="Actions">
            <MenuItem onSelect={() => setIsOpen(true)}>Rename</MenuItem>
          </MoreMenu>
          {isOpen && (
            <FormDialog
              title="Rename"
              action="Save"
              onSubmit={async () => {}}
              onClose={() => setIsOpen(false)}
            >
              <Field label="Title" />
            </FormDialog>
          )}
        </>
      );
    }
    render(<Row />);
    await userEvent.click(button("Actions"));
    await userEvent.click(screen.getByRole("menuitem", { name: "Rename" }));
    await hasFocus(screen.getByLabelText("Title"));
    await userEvent.keyboard("{Escape}");
    await hasFocus(button("Actions"));
  });
});

describe("a form dialog", () => {
  it("keeps what was typed after a failure, says why, and closes on success", async () => {
    const onSubmit = vi.fn(async (field) => field("title")).mockRejectedValueOnce(new Error("it is taken."));
    render(
      <DialogButton label="New" title="New project" action="Create" onSubmit={onSubmit}>
        <Field label="Title" name="title" />
      </DialogButton>,
    );
    await userEvent.click(button("New"));
    await userEvent.keyboard("Bank{Enter}");
    expect((await screen.findByRole("alert")).textContent).toBe("It is taken.");
    await userEvent.click(button("Create"));
    expect(onSubmit).toHaveLastResolvedWith("Bank");
    await hasFocus(await screen.findByRole("button", { name: "New" }));
  });
});

describe("a popover", () => {
  it("opens from its button and closes on Escape", async () => {
    render(
      <Popover label="Details" trigger={<Button>Why?</Button>}>
        Because
      </Popover>,
    );
    await userEvent.click(button("Why?"));
    expect(screen.getByRole("dialog", { name: "Details" }).textContent).toBe("Because");
    await userEvent.keyboard("{Escape}");
    expect(screen.queryByRole("dialog")).toBeNull();
  });
});

describe("tabs", () => {
  it("follow the arrow keys, and name their panel", async () => {
    function Page() {
      const [tab, setTab] = useState("a");
      const tabs = [
        ["a", "All"],
        ["b", "Approved"],
      ] as const;
      return (
        <Tabs label="Status" tabs={tabs} value={tab} onPick={setTab}>
          {tab}
        </Tabs>
      );
    }
    render(<Page />);
    await userEvent.click(screen.getByRole("tab", { name: "All" }));
    await userEvent.keyboard("{ArrowRight}");
    expect((await screen.findByRole("tabpanel", { name: "Approved" })).textContent).toBe("b");
  });
});

describe("a toast", () => {
  it("replaces the previous one, and stays with the reason if its Undo fails", async () => {
    const undo = vi.fn(async () => {}).mockRejectedValueOnce(new Error("The video is gone."));
    render(<Toasts />);
    act(() => showToast({ message: "First" }));
    act(() => showToast({ message: "Second", undo }));
    expect((await screen.findByRole("listitem")).textContent).toBe("SecondUndo");
    await userEvent.click(button("Undo"));
    expect((await screen.findByRole("alert")).textContent).toBe("The video is gone.");
    await userEvent.click(button("Undo"));
    await expect.poll(() => screen.queryByRole("listitem")).toBeNull();
  });
});
