export function FileButton({ label, onFile }: { label: string; onFile(file: File): void }) {
  function choose({ target }: React.ChangeEvent<HTMLInputElement>) {
    const [file] = target.files ?? [];
    if (file) {
      onFile(file);
    }
    target.value = "";
  }
  return (
    <label className="button">
      {label}
      <input className="for-readers" type="file" accept="video/*,.mkv,.mxf,.ts,.mts" onChange={choose} />
    </label>
  );
}
