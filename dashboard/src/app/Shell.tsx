import type { Membership } from "@contract";
import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { connection } from "@/api/socket";
import { rankNames } from "@/i18n/common";
import { Notice } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { Icon, Logo } from "@/ui/Icon";
import { MemberLink } from "@/ui/MemberLink";
import { Preferences, signOut } from "./Preferences";
import { backTo, navigate, to, withSearch } from "./router";
import { isListed, routes } from "./routes";
import { useSession, useStats } from "./session";
import { useStore } from "./store";
import { pageNames, t } from "./texts";

interface Props {
  path: string;
  memberships: Membership[];
  /** Whether the live figures have stopped although the socket may be open. */
  interrupted: boolean;
  children: ComponentChildren;
}

/** The frame of a community's pages: a sidebar, which a phone folds under a menu button. */
export function Shell({ path, memberships, interrupted, children }: Props) {
  const session = useSession();
  const socket = useStore(connection);
  const state = interrupted ? "stale" : socket;
  const [open, setOpen] = useState(false);
  const main = useRef<HTMLElement>(null);
  const shown = useRef(path);

  useEffect(() => {
    setOpen(false);
    if (shown.current && shown.current !== path) main.current?.focus({ preventScroll: true });
    shown.current = path;
  }, [path]);

  return (
    <div class="shell">
      <a class="skip button primary" href="#content">
        {t.skip}
      </a>
      <header class="sidebar" data-open={open}>
        <div class="row spread">
          <a class="brand" href={to("")}>
            <Logo /> Ruche
          </a>
          {session.isStaff && (
            <span class={`pulse ${state}`}>{{ live: t.live, connecting: t.connecting, stale: t.offline }[state]}</span>
          )}
          <Button
            class="menu-button"
            variant="quiet"
            icon={open ? "close" : "menu"}
            label={t.menu}
            aria-expanded={open}
            onClick={() => setOpen(!open)}
          />
        </div>
        <div class="sidebar-body">
          {memberships.length > 1 ? (
            <select
              aria-label={t.community}
              value={session.guildID}
              onChange={(event) => navigate(`/c/${event.currentTarget.value}/`)}
            >
              {memberships.map(({ guildID, name }) => (
                <option key={guildID} value={guildID}>
                  {name}
                </option>
              ))}
            </select>
          ) : (
            <p class="community-name">{session.communityName}</p>
          )}
          <Navigation path={path} />
          <div class="sidebar-foot">
            <div class="row spread">
              <div>
                {session.member && <MemberLink member={session.member} />}
                <p class="small muted">{rankNames[session.rank]}</p>
              </div>
              <Button variant="quiet" icon="signOut" label={t.signOut} onClick={signOut} />
            </div>
            <Preferences />
          </div>
        </div>
      </header>
      <main id="content" tabIndex={-1} ref={main}>
        <div class="stale-notice" role="status">
          {session.isStaff && state === "stale" && <Notice tone="warning">{t.stale}</Notice>}
        </div>
        {children}
      </main>
    </div>
  );
}

function Navigation({ path }: { path: string }) {
  const session = useSession();
  const stats = useStats();
  const waiting: Partial<Record<string, number>> = stats
    ? { queue: stats.casesOpen + stats.appealsOpen, bot: stats.bot.failed }
    : {};

  return (
    <nav aria-label={t.navigation}>
      {(["staff", "community", "admin"] as const).map((group) => {
        const links = routes.flatMap((route) =>
          route.nav?.group === group && isListed(route, session) ? { ...route.nav, path: route.path } : [],
        );
        if (!links.length) return null;
        return (
          <div key={group} role="group" aria-label={t.groups[group]}>
            <p aria-hidden="true">{t.groups[group]}</p>
            {links.map((link) => (
              <a
                key={link.path}
                {...(path.startsWith(`${link.path}/`)
                  ? { href: backTo(link.path), "data-return": true }
                  : { href: to(link.path) })}
                aria-current={link.path.split("/")[0] === path.split("/")[0] ? "page" : undefined}
              >
                <Icon name={link.icon} /> {pageNames[link.name]}
                {!!waiting[link.path] && (
                  <span class="count">
                    {waiting[link.path]}
                    <span class="sr-only"> {t.waiting}</span>
                  </span>
                )}
              </a>
            ))}
            {group === "admin" && (
              <a href={withSearch("/explorer", { community: session.guildID })}>
                <Icon name="code" /> {t.explorer}
              </a>
            )}
          </div>
        );
      })}
    </nav>
  );
}
