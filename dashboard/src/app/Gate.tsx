import type { Membership } from "@contract";
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { contextHeaders } from "@/api/client";
import { common, plainRankNames } from "@/i18n/common";
import { Badge, Notice } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { Logo } from "@/ui/Icon";
import { Avatar } from "@/ui/MemberLink";
import { useTitle } from "@/ui/Page";
import { Loading } from "@/ui/States";
import { Preferences, signOut } from "./Preferences";
import { currentGuild, navigate, useAddress, withSearch } from "./router";
import { createStore, useStore } from "./store";
import { t } from "./texts";

/** Why the last one-time link was refused. */
const linkRefusal = createStore("");

/** The frame of what comes before a community, or after it. */
export function Gate({ title, children }: { title: string; children: ComponentChildren }) {
  useTitle(title);
  return (
    <main class="gate">
      <div class="card stack">
        <p class="brand">
          <Logo /> Ruche
        </p>
        <h1>{title}</h1>
        {children}
        <Preferences />
      </div>
    </main>
  );
}

/** Trades the secret of a one-time link for a session. The secret leaves the address first. */
export function RedeemLink() {
  useEffect(() => {
    const body = new URLSearchParams({ secret: location.hash.slice(1) });
    const clean = location.pathname + location.search;
    history.replaceState(null, "", clean);
    void fetch("/auth/link", { method: "POST", headers: contextHeaders(), body })
      .then((response) => (response.ok ? "" : response.text()))
      .catch(() => common.unreachable)
      .then((message) => {
        linkRefusal.set(message);
        navigate(clean, { replace: true });
      });
  }, []);
  return (
    <main class="gate">
      <Loading />
    </main>
  );
}

export function SignIn({ discord }: { discord: boolean }) {
  const { pathname, search, searchParams } = useAddress();
  const error = searchParams.get("error");
  const problem =
    useStore(linkRefusal) || (error && (error === "denied" || error === "banished" ? t[error] : t.failed));
  const next = pathname === "/login" ? "/" : pathname + search;
  return (
    <Gate title={t.signIn}>
      <p class="muted">{t.tagline}</p>
      {problem && <Notice tone="danger">{problem}</Notice>}
      {discord && (
        <a class="button primary" href={withSearch("/auth/discord", { next })}>
          {t.withDiscord}
        </a>
      )}
      <p>{t.withCommand}</p>
      <code class="gate-command">/dashboard</code>
    </Gate>
  );
}

export function CommunityPicker({ memberships }: { memberships: Membership[] }) {
  return (
    <Gate title={t.pick}>
      {!memberships.length ? <Notice>{t.noCommunity}</Notice> : currentGuild() && <Notice>{t.notYours}</Notice>}
      <ul class="rows">
        {memberships.map(({ guildID, name, rank }) => (
          <li key={guildID} class="row spread">
            <a class="member" href={`/c/${guildID}/`}>
              <Avatar name={name} /> {name}
            </a>
            <Badge>{plainRankNames[rank]}</Badge>
          </li>
        ))}
      </ul>
      <Button icon="signOut" onClick={signOut}>
        {t.signOut}
      </Button>
    </Gate>
  );
}
