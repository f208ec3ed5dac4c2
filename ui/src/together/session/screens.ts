// All that a session needs. A page loads it in one request, on joining.
export { openSession } from "../sync/open-session.ts";
export { ComposerNote } from "./composer-note.tsx";
export { createDrawingChoice } from "./drawing-choice.ts";
export { PictureLayer } from "./picture-layer.tsx";
export { SessionBar } from "./session-bar.tsx";
export { SessionHost } from "./session-host.tsx";
