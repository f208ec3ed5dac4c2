import { render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, it, vi } from "vitest";
import { MenuItem, MoreMenu } from "./menu.tsx";
import { ChoicePage, FirstPage, MenuPages } from "./menu-pages.tsx";

async function press(keys, focused) {
  await userEvent.keyboard(keys);
  await expect.poll(() => document.activeElement.textContent).toBe(focused);
}

it("opens a page in its menu's place, goes back, and picks, all by keyboard", async () => {
  const onPick = vi.fn();
  render(
    <MoreMenu label="Options">
      <MenuPages>
        <FirstPage>
          <MenuItem>Save</MenuItem>
        </FirstPage>
        <ChoicePage
          icon="zoom"
          label="Size"
          options={[
            [1, "Small"],
            [2, "Large"],
          ]}
          value={2}
          onPick={onPick}
        />
      </MenuPages>
    </MoreMenu>,
  );
  await userEvent.tab();
  await press("{Enter}", "Save");
  await press("{ArrowDown}", "Size Large");
  await press("{ArrowRight}", "Large");
  expect(screen.queryByText("Save")).toBe(null);
  await press("{ArrowLeft}", "Size Large");
  await press("{Enter}", "Large");
  await press("{ArrowUp}", "Small");
  expect(onPick).not.toHaveBeenCalled();
  await userEvent.keyboard("{Enter}");
  expect(onPick).toHaveBeenCalledExactlyOnceWith(1);
});
