import { useLayoutEffect } from "react";
import "./visible-area.css";

/** In pixels. A browser's own bars take less than this, and an on-screen keyboard more. */
const MIN_KEYBOARD_HEIGHT = 120;

/**
 * Keeps the element with the class `fills-visible-area` inside the part of the screen that an on-screen keyboard
 * leaves. For the keyboard, iOS and Android shrink and pan only the visual viewport, which no CSS unit follows.
 * While the keyboard is up, the root element has the attribute `data-keyboard`.
 */
export function useVisibleArea(): void {
  useLayoutEffect(() => {
    const root = document.documentElement;
    const viewport = window.visualViewport;
    function clear(): void {
      root.removeAttribute("data-keyboard");
      root.style.removeProperty("--visible-height");
      root.style.removeProperty("--visible-top");
    }
    function measure(): void {
      // Pinch zoom shrinks the visual viewport too, and must not change the layout.
      if (viewport && root.clientHeight - viewport.height * viewport.scale >= MIN_KEYBOARD_HEIGHT) {
        root.setAttribute("data-keyboard", "");
        root.style.setProperty("--visible-height", `${viewport.height}px`);
        root.style.setProperty("--visible-top", `${viewport.offsetTop}px`);
      } else {
        clear();
      }
    }
    function fit(): void {
      measure();
      // Waits for the list to follow its new height.
      requestAnimationFrame(() =>
        document
          .querySelector("[data-keyboard] :is(.review-side, .dialog) :focus")
          ?.scrollIntoView({ block: "nearest" }),
      );
    }
    measure();
    viewport?.addEventListener("resize", fit);
    viewport?.addEventListener("scroll", measure);
    return () => {
      viewport?.removeEventListener("resize", fit);
      viewport?.removeEventListener("scroll", measure);
      clear();
    };
  }, []);
}
