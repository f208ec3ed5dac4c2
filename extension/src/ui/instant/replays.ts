// What the user did in the instant popup, done again in the full one. A control that is no longer there is skipped.

import { findControl, type Replay } from "./hand-over.ts";

export function clickOn(name: string | undefined): Replay {
  return (full) => findControl(full, name)?.click();
}

function change(name: string, properties: object): Replay {
  return (full) => {
    const field = findControl(full, name);
    if (field) {
      Object.assign(field, properties).dispatchEvent(new Event("change", { bubbles: true }));
    }
  };
}

export const pickTeam = (teamId: string) => change("team", { value: teamId });

export function pickFile(file: File): Replay {
  const picked = new DataTransfer();
  picked.items.add(file);
  return change("file", { files: picked.files });
}
