import { ChoiceMenu } from "../kit/menu.tsx";

interface SelectProps {
  label?: string;
  versions: { videoId: string; version: number }[];
  value: string;
  onChange(videoId: string): void;
}

export function VersionSelect({ label = "Version", versions, value, onChange }: SelectProps) {
  const options = versions.map(({ videoId, version }) => [videoId, `Version ${version}`] as const);
  return <ChoiceMenu label={label} options={options} value={value} onPick={onChange} />;
}
