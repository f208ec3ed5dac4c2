/** A button that picks a file. With `shoots` it opens a phone's camera, and is hidden on other devices. */
export function FileButton({
  label,
  shoots,
  onFile,
}: {
  label: string;
  shoots?: boolean;
  onFile(file: File): void;
}) {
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
        accept={shoots ? "video/*" : "video/*,.mkv,.mxf,.ts,.mts"}
        capture={shoots ? "environment" : undefined}
        onChange={choose}
      />
    </label>
  );
}
