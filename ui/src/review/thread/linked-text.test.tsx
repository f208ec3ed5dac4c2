import { render } from "@testing-library/react";
import { expect, it } from "vitest";
import { ReviewContext } from "../context/review-context.ts";
import { LinkedText } from "./linked-text.tsx";

const members = [
  { userId: "ana", name: "Ana" },
  { userId: "me", name: "Andy" },
];

it("marks only the members whom a comment mentions", () => {
  const { container } = render(
    <ReviewContext value={{ members, userId: "me" }}>
      <LinkedText text="@Ana and @Andy, see https://example.com/@Andy" mentions={["me"]} />
    </ReviewContext>,
  );
  expect([...container.querySelectorAll(".mention")].map((mark) => mark.textContent)).toEqual(["@Andy"]);
});
