import { Button } from "./button.tsx";

const PATHS = {
  arrow: "M5 19 19 5M9 5h10v10",
  back: "m14 6-6 6 6 6",
  bell: "M6 16v-5a6 6 0 0 1 12 0v5l2 2H4zM10 21h4",
  box: "M4 6h16v12H4z",
  captions: "M3 5h18v14H3zM10.5 10.2a2.3 2.3 0 1 0 0 3.6M17.5 10.2a2.3 2.3 0 1 0 0 3.6",
  check: "m5 12.5 5 5 9-10",
  clock: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 7v5l3 2",
  close: "m6 6 12 12M18 6 6 18",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  download: "M12 4v11m-5-4 5 5 5-5M5 20h14",
  edit: "M4 20h4L19 9l-4-4L4 16zM13 7l4 4",
  film: "M3 5h18v14H3zM10 9.5v5l4.5-2.5z",
  link: "M10 14l4-4M11 7l1.5-1.5a4.2 4.2 0 0 1 6 6L17 13M13 17l-1.5 1.5a4.2 4.2 0 0 1-6-6L7 11",
  lock: "M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 0 1 7 0v3",
  loop: "M4 12V8h15l-3-3M20 12v4H5l3 3",
  next: "m9 6 6 6-6 6",
  down: "m6 9 6 6 6-6",
  up: "m6 15 6-6 6 6",
  folder: "M3 6h6l2 2.5h10V19H3z",
  send: "M12 15V4M8 8l4-4 4 4M5 12v8h14v-8",
  stack: "M4 9h16v11H4zM7 5h10M12 12v5M9.5 14.5h5",
  pause: "M9 5v14M15 5v14",
  pen: "M3 17c3-9 6-11 7-8s-2 9 1 8 4-8 6-7 1 4 4 3",
  play: "M8.5 5.5v13L19 12z",
  trash: "M4 7h16M9 7V4h6v3M6.5 7l1 13h9l1-13",
  undo: "M8 5 4 9l4 4M4 9h10a5 5 0 0 1 0 10h-4",
  warning: "M12 4 3 20h18zM12 10v5M12 17.5v.1",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

export function IconButton({
  icon,
  label,
  ...rest
}: { icon: IconName; label: string } & React.ComponentProps<"button">) {
  return (
    <Button className="quiet" aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
    </Button>
  );
}
