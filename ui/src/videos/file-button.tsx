import { useContext } from "react";
import { Workspace } from "../workspace/workspace.ts";
import { type FileButtonProps, FilePicker } from "./file-picker.tsx";

/** A `FilePicker` for the current workspace's server. */
export function FileButton(props: FileButtonProps) {
  return <FilePicker {...props} session={useContext(Workspace)?.session} />;
}
