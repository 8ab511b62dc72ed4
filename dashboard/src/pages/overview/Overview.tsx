import type { Figure as Counted } from "@contract";
import { OverviewTrendsDocument } from "@/api/operations";
import { useQuery } from "@/api/query";
import { here, to, useSearch } from "@/app/router";
import { useSession, useStats, type Stats } from "@/app/session";
import { pageNames } from "@/app/texts";
import { formatNumber } from "@/i18n/format";
import { DayChart } from "@/ui/Chart";
import { Figure, Page, Tabs } from "@/ui/Page";
import { Loaded, Loading } from "@/ui/States";
import { Attention } from "./Attention";
import { Missed } from "./Missed";
import "./overview.css";
import { figureNames, t } from "./texts";

/** Where the rows of each figure are listed, in the order of the charts. */
const rowsOf: Record<Counted, (since?: string) => string> = {
  SHARES: (since) => to("library", { since }),
  VOTES: (since) => to("overview/votes", { since }),
  ACTIVE_MEMBERS: (activeSince) => to("members", { activeSince }),
  XP_GIVEN: (since) => to("overview/ledger", { since }),
  REPORTS: (since) => to("logs", { kind: "REPORT_FILED", since }),
  REPORTS_HANDLED: (since) => to("queue", { view: "decided", since }),
  SANCTIONS: (since) => to("sanctions", { since }),
};

const periods = [7, 30, 90];

export default function Overview() {
  const stats = useStats();
  return (
    <Page title={pageNames.overview} subtitle={useSession().communityName}>
      {stats ? (
        <>
          <Attention stats={stats} />
          <Figures stats={stats} />
          <Missed />
        </>
      ) : (
        <Loading />
      )}
      <Trends />
    </Page>
  );
}

function Figures({ stats }: { stats: Stats }) {
  const figures: [string, number, string][] = [
    [t.resources, stats.resourcesShared, rowsOf.SHARES()],
    [figureNames.VOTES, stats.votes, rowsOf.VOTES()],
    [t.activeWeek, stats.activeMembers, rowsOf.ACTIVE_MEMBERS(stats.recentSince)],
    [figureNames.XP_GIVEN, stats.xpGiven, rowsOf.XP_GIVEN()],
    [t.reportsOpen, stats.reportsOpen, to("queue")],
    [figureNames.REPORTS_HANDLED, stats.reportsHandled, rowsOf.REPORTS_HANDLED()],
    [t.running, stats.sanctionsRunning, to("sanctions", { state: "running" })],
    [t.undelivered, stats.bot.undelivered, to("bot", { state: "UNDELIVERABLE" })],
  ];
  return (
    <section class="figures overview-figures" aria-label={t.now}>
      {figures.map(([label, value, href]) => (
        <Figure key={label} label={label} value={formatNumber(value)} href={href} />
      ))}
    </section>
  );
}

function Trends() {
  const [search] = useSearch();
  const days = periods.find((one) => `${one}` === search.days) ?? 30;
  const query = useQuery(OverviewTrendsDocument, { days });
  const order = Object.keys(rowsOf);

  return (
    <section class="stack" aria-label={t.trends}>
      <div class="row spread">
        <h2>{t.trends}</h2>
        <Tabs
          label={t.period}
          tabs={periods.map((one) => ({ name: t.days(one), href: here({ days: one }), current: one === days }))}
        />
      </div>
      <Loaded query={query}>
        {({ trends }) => (
          <div class="overview-trends">
            {order
              .flatMap((name) => trends.filter((trend) => trend.figure === name))
              .map(({ figure, since, total, days }) => (
                <div key={figure} class="card figure">
                  <a class="row spread" href={rowsOf[figure](since)}>
                    <span>{figureNames[figure]}</span> <strong>{formatNumber(total)}</strong>
                  </a>
                  <DayChart label={figureNames[figure]} days={days} />
                </div>
              ))}
          </div>
        )}
      </Loaded>
    </section>
  );
}
