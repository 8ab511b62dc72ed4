const hexagon = "M12 2.5l8.2 4.75v9.5L12 21.5l-8.2-4.75v-9.5z";
const ring = "M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0";

/** Strokes on a 24 by 24 grid. */
const paths = {
  alert: "M12 3.5 2.5 20h19zM12 10v4m0 3v.01",
  back: "M19 12H5m6-6-6 6 6 6",
  book: "M12 6c-2-1.5-5-2-9-2v14c4 0 7 .5 9 2 2-1.5 5-2 9-2V4c-4 0-7 .5-9 2v14",
  bot: "M5 8h14v11H5zM12 8V4M9 12v2m6-2v2M2 12v3m20-3v3",
  chart: "M4 20V11m5.3 9V4m5.4 16v-7M20 20V8",
  check: "m4.5 12.5 5 5 10-11",
  clock: `${ring}M12 7v5l3 2`,
  close: "M6 6l12 12M18 6 6 18",
  code: "m8 7-5 5 5 5m8-10 5 5-5 5M13.5 5l-3 14",
  copy: "M9 9h11v11H9zM15 5V4H4v11h1",
  down: "M12 5v14m-6-6 6 6 6-6",
  download: "M12 4v11m-5-5 5 5 5-5M4 20h16",
  edit: "M4 20l1-5L16 4l4 4L9 19zM13.5 6.5l4 4",
  external: "M14 4h6v6m0-6-9 9M18 14v6H4V6h6",
  file: "M6 3h8l5 5v13H6zM14 3v5h5",
  flag: "M5 21V4h14l-3 4.5 3 4.5H5",
  fold: "m6 15 6-6 6 6",
  forward: "M5 12h14m-6-6 6 6-6 6",
  gavel: "m13 3 8 8-3.5 3.5-8-8zM13.5 10.5 4 20M13 21h8",
  hive: hexagon,
  home: "M3 11.5 12 3l9 8.5M5.5 9.5V21h13V9.5M10 21v-6h4v6",
  inbox: "M3 13l3-8h12l3 8v6H3zM3 13h5l1.5 3h5l1.5-3h5",
  info: `${ring}M12 11v5m0-8v.01`,
  list: "M9 6h11M9 12h11M9 18h11M4 6h.5M4 12h.5M4 18h.5",
  lock: "M5 11h14v10H5zM8 11V7a4 4 0 0 1 8 0v4",
  menu: "M4 6h16M4 12h16M4 18h16",
  pause: "M8 5v14m8-14v14",
  play: "M7 4.5v15L19 12z",
  plus: "M12 5v14M5 12h14",
  refresh: "M20 4v5h-5m4.5 0A8 8 0 1 0 20 13",
  scale: "M12 4v16m-4 0h8M5 7h14M5 7l-3 7a3.5 3.5 0 0 0 6 0zm14 0-3 7a3.5 3.5 0 0 0 6 0z",
  search: "M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0M15.5 15.5 21 21",
  settings: "M4 7h9m4 0h3M4 17h3m4 0h9M13 4.5h4v5h-4zM7 14.5h4v5H7z",
  shield: "M12 3l8 3v6c0 4.5-3 7.5-8 9-5-1.5-8-4.5-8-9V6z",
  signOut: "M10 4H4v16h6m0-8h11m-4-4 4 4-4 4",
  star: "m12 3 2.8 5.9 6.2.8-4.5 4.4 1.1 6.4-5.6-3.1-5.6 3.1 1.1-6.4L3 9.7l6.2-.8z",
  stop: "M6 6h12v12H6z",
  tag: "M3 3h8l10 10-8 8L3 11zM7.5 7.5v.01",
  target: `${ring}M16 12a4 4 0 1 1-8 0 4 4 0 0 1 8 0`,
  trash: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
  trophy: "M7 4h10v6a5 5 0 0 1-10 0zM7 6H3c0 3 1.5 5 4 5m10-5h4c0 3-1.5 5-4 5m-5 4v5m-4 0h8",
  unfold: "m6 9 6 6 6-6",
  up: "M12 19V5m-6 6 6-6 6 6",
  users: "M13 8a4 4 0 1 1-8 0 4 4 0 0 1 8 0M2 20c0-7 14-7 14 0m0-15.5a4 4 0 0 1 0 7m3 4c2 1 3 2.5 3 4.5",
};

export type IconName = keyof typeof paths;

/** A decoration: the text beside it, or its button's label, says what it means. */
export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  );
}

export function Logo() {
  return <img src="/favicon.svg" alt="" width={30} height={30} />;
}
