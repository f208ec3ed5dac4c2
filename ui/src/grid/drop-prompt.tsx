import type { ReactNode } from "react";
import { useLibraryActions } from "../library/library-actions.tsx";
import { FileButton } from "../videos/file-button.tsx";

interface PromptProps {
  title: string;
  projectId?: string;
  children: ReactNode;
}

/** The large drop zone of a page that has no videos yet. The page around it takes the drop. */
export function DropPrompt({ title, projectId, children }: PromptProps) {
  const { upload } = useLibraryActions();
  const add = (files: File[]) => upload(files, projectId);
  return (
    <div className="drop-prompt stack">
      <h2>{title}</h2>
      <p className="muted">{children}</p>
      <div className="row wrap">
        <FileButton className="primary" icon="upload" label="Choose files" onFiles={add} />
        <FileButton label="Shoot a video…" shoots onFiles={add} />
      </div>
    </div>
  );
}

/** Tells of the extension's way to share. Hidden on phones, which have no extensions. */
export function Offer({ hint, children }: { hint: string; children?: ReactNode }) {
  return (
    <div className="card row wrap for-mouse">
      <div className="grow">
        <strong>Share the video on any page</strong>
        <p className="muted">{hint}</p>
      </div>
      {children}
    </div>
  );
}
