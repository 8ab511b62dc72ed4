import type { ComponentType } from "preact";
import type { IconName } from "@/ui/Icon";
import type { Session } from "./session";
import type { pageNames } from "./texts";

export interface PageProps {
  /** The values of the `:names` in the route's path. */
  params: Record<string, string>;
}

export type LoadPage = () => Promise<{ default: ComponentType<PageProps> }>;

export interface Route {
  /** What follows /c/GUILD_ID/. */
  path: string;
  load: LoadPage;
  allow: (session: Session) => boolean;
  /** Its entry in the navigation, which stays lit on the paths below it. */
  nav?: {
    group: "staff" | "community" | "admin";
    name: keyof typeof pageNames;
    icon: IconName;
    when?: (session: Session) => boolean;
  };
}

export function isListed({ nav, allow }: Route, session: Session): boolean {
  return !!nav && allow(session) && (nav.when?.(session) ?? true);
}

const anyone = () => true;
const inGuild = (session: Session) => session.rank !== "VISITOR";
const village = (session: Session) => session.isVillage;
const staff = (session: Session) => session.isStaff;

/** The pages of a community. Its home is the first one in the navigation that the viewer may open. */
export const routes: Route[] = [
  // Staff
  {
    path: "overview",
    load: () => import("@/pages/overview/Overview"),
    allow: staff,
    nav: { group: "staff", name: "overview", icon: "chart" },
  },
  { path: "overview/votes", load: () => import("@/pages/overview/Votes"), allow: staff },
  { path: "overview/ledger", load: () => import("@/pages/overview/Ledger"), allow: staff },
  {
    path: "queue",
    load: () => import("@/pages/queue/Queue"),
    allow: staff,
    nav: { group: "staff", name: "queue", icon: "inbox" },
  },
  {
    path: "sanctions",
    load: () => import("@/pages/sanctions/Sanctions"),
    allow: (session) => session.maySanction,
    nav: { group: "staff", name: "sanctions", icon: "shield" },
  },
  {
    path: "logs",
    load: () => import("@/pages/logs/Logs"),
    allow: staff,
    nav: { group: "staff", name: "logs", icon: "list" },
  },
  {
    path: "members",
    load: () => import("@/pages/members/Members"),
    allow: staff,
    nav: { group: "staff", name: "members", icon: "users" },
  },
  // Community
  {
    path: "library",
    load: () => import("@/pages/library/Library"),
    allow: anyone, // a category can be public
    nav: { group: "community", name: "library", icon: "book", when: inGuild },
  },
  { path: "library/new", load: () => import("@/pages/library/Editor"), allow: inGuild },
  { path: "library/:id", load: () => import("@/pages/library/Resource"), allow: anyone },
  { path: "library/:id/edit", load: () => import("@/pages/library/Editor"), allow: inGuild },
  {
    path: "quests",
    load: () => import("@/pages/rewards/Quests"),
    allow: inGuild,
    nav: { group: "community", name: "quests", icon: "target" },
  },
  {
    path: "leaderboard",
    load: () => import("@/pages/rewards/Leaderboard"),
    allow: (session) => session.isMember,
    nav: { group: "community", name: "leaderboard", icon: "trophy" },
  },
  { path: "members/:id", load: () => import("@/pages/members/Member"), allow: inGuild },
  {
    path: "village",
    load: () => import("@/pages/village/Village"),
    allow: village,
    nav: { group: "community", name: "village", icon: "home" },
  },
  { path: "village/:section", load: () => import("@/pages/village/Village"), allow: village },
  // Hearings run to their end after a village is closed.
  {
    path: "hearings",
    load: () => import("@/pages/hearings/Hearings"),
    allow: anyone,
    nav: { group: "community", name: "hearings", icon: "gavel", when: village },
  },
  { path: "hearings/:id", load: () => import("@/pages/hearings/Hearing"), allow: anyone },
  {
    path: "my-sanctions",
    load: () => import("@/pages/sanctions/MySanctions"),
    allow: anyone,
    nav: { group: "community", name: "mySanctions", icon: "scale" },
  },
  {
    path: "my-data",
    load: () => import("@/pages/privacy/MyData"),
    allow: anyone,
    nav: { group: "community", name: "myData", icon: "lock" },
  },
  // Administration
  {
    path: "settings",
    load: () => import("@/pages/settings/Settings"),
    allow: staff,
    nav: { group: "admin", name: "settings", icon: "settings" },
  },
  { path: "settings/:section", load: () => import("@/pages/settings/Settings"), allow: staff },
  {
    path: "bot",
    load: () => import("@/pages/bot/Bot"),
    allow: staff,
    nav: { group: "admin", name: "bot", icon: "bot" },
  },
];

/** The pages that belong to no community, and need no sign-in. They draw their own `<main>`. */
export const standalone: Record<string, LoadPage> = { "/explorer": () => import("@/pages/explorer/Explorer") };
