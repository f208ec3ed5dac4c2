let wasTab = false;
addEventListener("keydown", ({ key }) => (wasTab = key === "Tab"), true);
addEventListener("pointerdown", () => (wasTab = false), true);

/** Whether the last input was the Tab key, so that a person, and not a script, has moved the focus. */
export const wasTabPressed = () => wasTab;
