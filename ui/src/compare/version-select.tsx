interface SelectProps {
  label?: string;
  versions: { videoId: string; version: number }[];
  value: string;
  onChange(videoId: string): void;
}

export function VersionSelect({ label = "Version", versions, value, onChange }: SelectProps) {
  return (
    <select aria-label={label} value={value} onChange={({ target }) => onChange(target.value)}>
      {versions.map(({ videoId, version }) => (
        <option key={videoId} value={videoId}>
          Version {version}
        </option>
      ))}
    </select>
  );
}
