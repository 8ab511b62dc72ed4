import type { ComponentType } from "preact";
import { to } from "@/app/router";
import type { PageProps } from "@/app/routes";
import { useSession } from "@/app/session";
import { Notice } from "@/ui/Badge";
import { optionsOf } from "@/ui/Form";
import { Page, Tabs } from "@/ui/Page";
import { Empty } from "@/ui/States";
import { Blacklist } from "./Blacklist";
import { Categories } from "./Categories";
import { General } from "./General";
import { Badges, Quests } from "./Goals";
import { Imports } from "./Imports";
import { Ladders } from "./Ladders";
import { Numbers } from "./Numbers";
import { Reports } from "./Reports";
import { Roles } from "./Roles";
import { Search } from "./Search";
import { Suggestions } from "./Suggestions";
import { Tags } from "./Tags";
import { sectionNames, t } from "./texts/shared";
import { Tokens } from "./Tokens";
import { Village } from "./Village";
import "./settings.css";

/** Each section, with what a moderator may do in it. */
const sections: Record<keyof typeof sectionNames, [ComponentType, "manage" | "read" | "nothing"]> = {
  general: [General, "read"],
  roles: [Roles, "read"],
  categories: [Categories, "read"],
  tags: [Tags, "manage"],
  search: [Search, "manage"],
  reports: [Reports, "read"],
  blacklist: [Blacklist, "manage"],
  ladders: [Ladders, "read"],
  village: [Village, "read"],
  numbers: [() => <Numbers />, "read"],
  quests: [Quests, "read"],
  badges: [Badges, "read"],
  suggestions: [Suggestions, "read"],
  imports: [Imports, "nothing"],
  tokens: [Tokens, "nothing"],
};

export default function Settings({ params: { section = "general" } }: PageProps) {
  const { isAdmin } = useSession();
  const all = optionsOf(sectionNames).map(({ value, label }) => ({
    name: label,
    href: to(`settings/${value}`),
    current: value === section,
    Section: sections[value][0],
    right: isAdmin ? "manage" : sections[value][1],
  }));
  const shown = all.find(({ current }) => current);
  return (
    <Page title={t.title}>
      <div class="settings">
        <Tabs label={t.sections} tabs={all.filter(({ right }) => right !== "nothing")} />
        <div class="stack">
          {shown?.right === "read" && <Notice>{t.readOnly}</Notice>}
          {!shown ? (
            <Empty icon="search" title={t.missing} />
          ) : shown.right === "nothing" ? (
            <Empty icon="lock" title={t.adminsOnly} />
          ) : (
            <shown.Section />
          )}
        </div>
      </div>
    </Page>
  );
}
