import { LIMITS } from "@reelpass/shared/limits";
import { fireEvent, render, screen } from "@testing-library/react";
import { useState } from "react";
import { expect, it, onTestFinished, vi } from "vitest";
import { textOrFileNames } from "./accept-files.ts";
import { FileChips } from "./file-chips.tsx";
import { forgetAllFiles } from "./stored-files.ts";
import { useDraftFiles } from "./use-draft-files.ts";

function Box({ canAttach = true }) {
  const [filesKey, setFilesKey] = useState<string>();
  const draft = useDraftFiles(filesKey, setFilesKey, canAttach);
  return (
    <div {...draft.boxProps}>
      <textarea />
      <FileChips draft={draft} />
    </div>
  );
}

/** happy-dom has no IndexedDB, so these also show that the box works where storage is blocked. */
function renderBox(props = {}) {
  const warn = vi.spyOn(console, "warn").mockReturnValue();
  onTestFinished(() => forgetAllFiles().then(() => warn.mockRestore()));
  const onPageDrop = vi.fn();
  render(
    <main onDrop={onPageDrop}>
      <Box {...props} />
    </main>,
  );
  const box = screen.getByRole("textbox");
  return {
    onPageDrop,
    drop: (files) => fireEvent.drop(box, { dataTransfer: { files, types: ["Files"] } }),
    paste: (files, types = ["Files"]) => fireEvent.paste(box, { clipboardData: { files, types } }),
  };
}

const fileNamed = (name, content = "bytes") => new File([content], name, { lastModified: 1 });
const names = () => screen.queryAllByRole("listitem").map((item) => item.querySelector("bdi").textContent);

it("keeps a drop from the page, takes a file once, and lets it be removed", async () => {
  const { drop, paste, onPageDrop } = renderBox();
  drop([fileNamed("<b>a</b>.txt")]);
  paste([fileNamed("<b>a</b>.txt"), fileNamed("b.txt")]);
  await expect.poll(names).toEqual(["<b>a</b>.txt", "b.txt"]);
  expect(onPageDrop).not.toHaveBeenCalled();
  fireEvent.click(screen.getByRole("button", { name: "Remove b.txt" }));
  expect(names()).toEqual(["<b>a</b>.txt"]);
});

it("takes the files that fit, and says why it left out the others", async () => {
  const { drop } = renderBox();
  const large = fileNamed("large", "x".repeat(LIMITS.attachmentBytes + 1));
  drop([large, fileNamed("empty", ""), ...Array.from({ length: 12 }, (_, index) => fileNamed(`${index}`))]);
  expect((await screen.findByRole("alert")).textContent).toMatch(
    /large.* is larger than 10 MB.*empty.* is empty.* at most 10 files\.$/,
  );
  expect(names()).toHaveLength(10);
});

it("pastes a document's text, and not the picture of it", () => {
  const { paste } = renderBox();
  const isLeftToBrowser = paste([fileNamed("image.png")], ["text/plain", "text/html", "Files"]);
  expect(isLeftToBrowser).toBe(true);
});

it("leaves a drop to the page where the server takes no attachments", () => {
  const { drop, onPageDrop } = renderBox({ canAttach: false });
  drop([fileNamed("cut.mp4")]);
  expect(onPageDrop).toHaveBeenCalledOnce();
});

it("names the files in a comment that has no words", () => {
  const files = [fileNamed("a.png"), fileNamed("b.pdf")];
  expect([textOrFileNames(" ", files), textOrFileNames("Warmer", files)]).toEqual(["a.png, b.pdf", "Warmer"]);
});
