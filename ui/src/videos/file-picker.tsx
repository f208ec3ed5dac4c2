import type { Session } from "@reelpass/client/store/database.ts";
import { serverSupports } from "@reelpass/client/store/server-facts.ts";
import { Icon, type IconName } from "../kit/icon.tsx";

const VIDEOS = "video/*,.mkv,.mxf,.ts,.mts";
const ALL_KINDS = `${VIDEOS},image/*,.heic,audio/*,.aif,.aiff,.flac,application/pdf`;

export type FileButtonProps = {
  label: string;
  icon?: IconName;
  className?: string;
  shoots?: boolean;
  accept?: string;
} & ({ onFile(file: File): void } | { onFiles(files: File[]): void });

/**
 * A button that picks one file or, given `onFiles`, several. With `shoots` it opens a phone's camera, and is hidden on
 * other devices.
 */
export function FilePicker({ session, ...props }: FileButtonProps & { session: Session | undefined }) {
  const reviewable = session && serverSupports(session, "kinds") ? ALL_KINDS : VIDEOS;
  const { label, icon, className = "", shoots, accept = reviewable } = props;
  function choose({ target }: React.ChangeEvent<HTMLInputElement>) {
    const files = [...(target.files ?? [])];
    if (files[0]) {
      void ("onFiles" in props ? props.onFiles(files) : props.onFile(files[0]));
    }
    target.value = "";
  }
  return (
    <label className={`button file-button ${className} ${shoots ? "for-touch" : ""}`}>
      {icon && <Icon name={icon} />}
      {label}
      <input
        className="for-readers"
        type="file"
        multiple={"onFiles" in props && !shoots}
        accept={shoots ? "video/*" : accept}
        capture={shoots ? "environment" : undefined}
        onChange={choose}
      />
    </label>
  );
}
