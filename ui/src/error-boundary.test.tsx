import { expect, it } from "vitest";
import { ErrorBoundary, ErrorScreen } from "./error-boundary.tsx";

/** Renders as React does after a child has thrown on the page `#links`. */
function renderAfterError(props) {
  const boundary = new ErrorBoundary({ children: "the page", resetKey: "#links", ...props });
  const failed = { resetKey: "#links", ...ErrorBoundary.getDerivedStateFromError() };
  boundary.state = { ...failed, ...ErrorBoundary.getDerivedStateFromProps(boundary.props, failed) };
  return boundary.render();
}

it("shows its children while nothing has failed", () => {
  expect(new ErrorBoundary({ children: "the page" }).render()).toBe("the page");
});

it("shows the error screen, or the page's own, after a failure", () => {
  expect(renderAfterError({}).type).toBe(ErrorScreen);
  expect(renderAfterError({ fallback: "close this window" })).toBe("close this window");
});

it("tries again when the user goes to another page", () => {
  expect(renderAfterError({ resetKey: "#account" })).toBe("the page");
});
