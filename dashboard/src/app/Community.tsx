import { useEffect, useState } from "preact/hooks";
import { denials } from "@/api/client";
import { LiveStatsDocument, SessionDocument, type SignedInQuery } from "@/api/operations";
import { forgetLists, useQuery } from "@/api/query";
import { useSubscription } from "@/api/socket";
import { inVillage } from "@/i18n/common";
import { Page } from "@/ui/Page";
import { Empty, Failure, Loading } from "@/ui/States";
import { LazyPage, Redirect } from "./LazyPage";
import { useLivePage } from "./live";
import { match, to, useAddress } from "./router";
import { isListed, routes } from "./routes";
import { atLeast, SessionContext, StatsContext, useRecheck, useSession, type Session, type Stats } from "./session";
import { Shell } from "./Shell";
import { t } from "./texts";

type Account = NonNullable<SignedInQuery["account"]>;

/** One community: who the viewer is there, its live figures, and the page that the address names. */
export function Community({ account, membership }: { account: Account; membership: Account["memberships"][number] }) {
  const path = useAddress().pathname.split("/").slice(3).join("/");
  const { data, error, reload } = useQuery(SessionDocument, {});
  useRecheck(reload);

  const rank = data?.viewer.rank ?? "VISITOR";
  const isStaff = atLeast(rank, "MODERATOR");
  const [stats, setStats] = useState<Stats>();
  const statsEnded = useSubscription(LiveStatsDocument, isStaff ? {} : null, (next) => setStats(next.stats));
  const ended = useLivePage(path, !!data) ?? statsEnded;
  useEffect(() => forgetLists, [rank]);
  useEffect(() => ended && denials.set(denials.get() + 1), [ended]);

  if (!data) return <main class="gate">{error ? <Failure error={error} retry={reload} /> : <Loading />}</main>;
  inVillage.set(data.community.isVillage);
  const session: Session = {
    ...data.viewer,
    guildID: membership.guildID,
    communityName: membership.name,
    isVillage: data.community.isVillage,
    discordID: account.discordID,
    isMember: atLeast(rank, "MEMBER"),
    isStaff,
    isAdmin: atLeast(rank, "ADMIN"),
  };
  return (
    <SessionContext.Provider value={session}>
      <StatsContext.Provider value={isStaff ? stats : undefined}>
        <Shell path={path} memberships={account.memberships} interrupted={!!ended}>
          <Outlet path={path} />
        </Shell>
      </StatsContext.Provider>
    </SessionContext.Provider>
  );
}

function Outlet({ path }: { path: string }) {
  const session = useSession();
  const home = routes.find((route) => isListed(route, session));
  if (!path && home) return <Redirect href={to(home.path)} />;

  const route = routes.find((one) => match(one.path, path));
  if (route?.allow(session)) return <LazyPage key={path} load={route.load} params={match(route.path, path)!} />;
  const denied = route && (session.isVillage || !path.startsWith("village"));
  return (
    <Page title={denied ? t.forbidden : t.notFound}>
      <Empty icon={denied ? "lock" : "search"} title={denied ? t.forbiddenHint : t.notFoundHint}>
        <a href={to("")}>{t.home}</a>
      </Empty>
    </Page>
  );
}
