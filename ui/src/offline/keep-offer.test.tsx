import { fireEvent, render, screen } from "@testing-library/react";
import { expect, it, vi } from "vitest";
import { KeepOffer, suggestQuality } from "./keep-offer.tsx";

const size = (bytes, more = {}) => ({ bytes, addedBytes: bytes, isEstimate: false, ...more });
const OFFER = {
  count: 3,
  full: size(3e9),
  smaller: size(4e8, { isEstimate: true }),
  freeBytes: 5e9,
  unavailable: [],
  unavailableTitles: [],
};

const show = (offer, props = {}) =>
  render(<KeepOffer kind="project" quality="full" offer={offer && { ...OFFER, ...offer }} {...props} />);
const status = () => screen.getByRole("status").textContent;

it("says how much room each quality takes, and how much there is", () => {
  const onQuality = vi.fn();
  show({}, { onQuality });
  expect(status()).toBe("3 videos take 3 GB. The browser offers 5 GB.");
  fireEvent.click(screen.getByRole("radio", { name: /Smaller copy.*about 400 MB/ }));
  expect(onQuality).toHaveBeenCalledWith("smaller");
});

it("offers no choice where there is no smaller copy, and no figure that the browser withholds", () => {
  show({ count: 1, smaller: null, freeBytes: undefined });
  expect(screen.queryByRole("radio")).toBeNull();
  expect(status()).toBe("It takes 3 GB.");
});

it("counts only what is not yet on the device against the room", () => {
  show({ full: size(3e9, { addedBytes: 2e9 }), freeBytes: 1.5e9 });
  expect(status()).toMatch(/1 GB of that is already on this device.*500 MB less than it needs/);
});

it("suggests the smaller copy only where that is what fits", () => {
  expect([5e9, 1e9, 1e8, undefined].map((freeBytes) => suggestQuality({ ...OFFER, freeBytes }))).toEqual([
    "full",
    "smaller",
    "full",
    "full",
  ]);
});

it("names what cannot be kept as text, and counts the rest", () => {
  const unavailable = ["a", "b", "c"].map((videoId) => ({ videoId, message: "It has no file." }));
  show({ unavailable, unavailableTitles: ["<b>Teaser</b>"] });
  expect(screen.getAllByRole("listitem").map((item) => item.textContent)).toEqual([
    "<b>Teaser</b>: It has no file.",
    "and 2 more",
  ]);
});

it("still offers both qualities offline, and says when the download starts", () => {
  show(undefined, { awaited: "you're back online" });
  expect(screen.getAllByRole("radio")).toHaveLength(2);
  expect(screen.getByText(/starts when you're back online/)).toBeTruthy();
});
