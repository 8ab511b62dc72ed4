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
  nav?: { group: "staff" | "community" | "admin"; name: keyof typeof pageNames; icon: IconName };
}

const anyone = () => true;
const staff = (session: Session) => session.isStaff;

/** The pages of a community. Its home is the first one in the navigation that the viewer may open. */
export const routes: Route[] = [
  // Staff
  // Community
  // Administration
];

/** The pages that belong to no community, and need no sign-in. They draw their own `<main>`. */
export const standalone: Record<string, LoadPage> = {};
