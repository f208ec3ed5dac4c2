interface FileButtonProps {
  label: string;
  shoots?: boolean;
  accept?: string;
  onFile(file: File): void;
}

/** A button that picks a file. With `shoots` it opens a phone's camera, and is hidden on other devices. */
export function FileButton({
  label,
  shoots,
  accept = "video/*,.mkv,.mxf,.ts,.mts",
  onFile,
}: FileButtonProps) {
  function choose({ target }: React.ChangeEvent<HTMLInputElement>) {
    const [file] = target.files ?? [];
    if (file) {
      onFile(file);
    }
    target.value = "";
  }
  return (
    <label className={`button ${shoots ? "for-touch" : ""}`}>
      {label}
      <input
        className="for-readers"
        type="file"
        accept={shoots ? "video/*" : accept}
        capture={shoots ? "environment" : undefined}
        onChange={choose}
      />
    </label>
  );
}
