const PATHS = {
  arrow: "M5 19 19 5M9 5h10v10",
  at: "M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM16 8v5a2.5 2.5 0 0 0 5 0v-1a9 9 0 1 0-3.6 7.2",
  back: "m14 6-6 6 6 6",
  bell: "M6 16v-5a6 6 0 0 1 12 0v5l2 2H4zM10 21h4",
  box: "M4 6h16v12H4z",
  captions: "M3 5h18v14H3zM10.5 10.2a2.3 2.3 0 1 0 0 3.6M17.5 10.2a2.3 2.3 0 1 0 0 3.6",
  check: "m5 12.5 5 5 9-10",
  clock: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 7v5l3 2",
  close: "m6 6 12 12M18 6 6 18",
  comment: "M4 5h16v11h-9l-4 4v-4H4z",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  crop: "M7 3v14h14M3 7h14v14",
  down: "m6 9 6 6 6-6",
  download: "M12 4v11m-5-4 5 5 5-5M5 20h14",
  edit: "M4 20h4L19 9l-4-4L4 16zM13 7l4 4",
  expand: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  eye: "M2.5 12S6 5.5 12 5.5 21.5 12 21.5 12 18 18.5 12 18.5 2.5 12 2.5 12zM12 9.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5z",
  file: "M6 3h8l5 5v13H6zM14 3v5h5",
  film: "M3 5h18v14H3zM10 9.5v5l4.5-2.5z",
  filter: "M4 7h16M7 12h10M10 17h4",
  folder: "M3 6h6l2 2.5h10V19H3z",
  globe: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM3 12h18M12 3c5 5 5 13 0 18-5-5-5-13 0-18z",
  grid: "M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z",
  image: "M3 5h18v14H3zM3 16l5-5 5 5 3-3 5 5M15.5 9h.1",
  inbox: "M3 13l3-8h12l3 8v6H3zM3 13h5.5l1.5 3h4l1.5-3H21",
  keyboard: "M3 6h18v12H3zM7 10h.1M12 10h.1M17 10h.1M8 14.5h8",
  link: "M10 14l4-4M11 7l1.5-1.5a4.2 4.2 0 0 1 6 6L17 13M13 17l-1.5 1.5a4.2 4.2 0 0 1-6-6L7 11",
  list: "M4 6h16M4 12h16M4 18h16",
  lock: "M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 0 1 7 0v3",
  loop: "M4 12V8h15l-3-3M20 12v4H5l3 3",
  mail: "M3 5h18v14H3zM3 7l9 6 9-6",
  more: "M5 11.5a.5.5 0 1 0 0 1 .5.5 0 0 0 0-1M12 11.5a.5.5 0 1 0 0 1 .5.5 0 0 0 0-1M19 11.5a.5.5 0 1 0 0 1 .5.5 0 0 0 0-1",
  next: "m9 6 6 6-6 6",
  paperclip:
    "m19.5 11.5-7.5 7.5a4.95 4.95 0 0 1-7-7l8-8a3.3 3.3 0 0 1 4.7 4.7l-8 8a1.65 1.65 0 0 1-2.4-2.4L14.5 7",
  pause: "M9 5v14M15 5v14",
  pen: "M3 17c3-9 6-11 7-8s-2 9 1 8 4-8 6-7 1 4 4 3",
  people:
    "M9 4a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7zM2.5 20c0-7 13-7 13 0M16 4.5a3.3 3.3 0 0 1 0 6M18.5 15c2 .8 3 2.5 3 5",
  person: "M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM4.5 21c0-7.5 15-7.5 15 0",
  pin: "M12 21s-7-6.5-7-11a7 7 0 0 1 14 0c0 4.5-7 11-7 11zM12 8a2 2 0 1 0 0 4 2 2 0 0 0 0-4z",
  pinOff: "M12 21s-7-6.5-7-11a7 7 0 0 1 14 0c0 4.5-7 11-7 11zM9.5 7.5l5 5M14.5 7.5l-5 5",
  play: "M8.5 5.5v13L19 12z",
  plus: "M12 5v14M5 12h14",
  printer: "M7 9V4h10v5M7 17H4V9h16v8h-3M7 14h10v6H7z",
  record: "M12 5a7 7 0 1 0 0 14 7 7 0 0 0 0-14z",
  reply: "M10 6l-6 6 6 6M4 12h10a6 6 0 0 1 6 6",
  search: "M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM15.5 15.5 21 21",
  send: "M12 15V4M8 8l4-4 4 4M5 12v8h14v-8",
  server: "M4 4h16v6H4zM4 14h16v6H4zM8 7h.1M8 17h.1",
  settings: "M4 7h8M16 7h4M14 4.5v5M4 17h4M12 17h8M10 14.5v5",
  shrink: "M9 4v5H4M20 9h-5V4M15 20v-5h5M4 15h5v5",
  signOut: "M10 4H4v16h6M10 12h11M17 8l4 4-4 4",
  sort: "M8 5v14M4 15l4 4 4-4M16 19V5M12 9l4-4 4 4",
  sound: "M4 9.5h3.5L12 5.5v13l-4.5-4H4zM15.5 9.5a3.5 3.5 0 0 1 0 5",
  stack: "M4 9h16v11H4zM7 5h10M12 12v5M9.5 14.5h5",
  trash: "M4 7h16M9 7V4h6v3M6.5 7l1 13h9l1-13",
  undo: "M8 5 4 9l4 4M4 9h10a5 5 0 0 1 0 10h-4",
  up: "m6 15 6-6 6 6",
  upload: "M12 16V4M7 9l5-5 5 5M5 20h14",
  warning: "M12 4 3 20h18zM12 10v5M12 17.5v.1",
  zoom: "M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM15.5 15.5 21 21M8 10.5h5M10.5 8v5",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
