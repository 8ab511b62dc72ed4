import type { EventFilter, EventKind } from "@contract";
import { useEffect, useState } from "preact/hooks";
import type { ApiError } from "@/api/client";
import {
  LogCountDocument,
  LogLinesDocument,
  LogNamesDocument,
  LogTailDocument,
  type LogLineFragment,
} from "@/api/operations";
import { usePaged, useQuery } from "@/api/query";
import { useSubscription } from "@/api/socket";
import { here, to, useSearch } from "@/app/router";
import { pageNames } from "@/app/texts";
import { common } from "@/i18n/common";
import { CountNote, useFigure } from "@/pages/overview/CountNotes";
import { gaps } from "@/pages/overview/texts";
import { Button } from "@/ui/Button";
import { instant } from "@/ui/FilterChip";
import { Page, Tabs } from "@/ui/Page";
import { Empty, Loaded, PagedList } from "@/ui/States";
import { toast } from "@/ui/Toast";
import { exportLines } from "./csv";
import { Filters } from "./Filters";
import { Line } from "./Line";
import "./logs.css";
import { t } from "./texts";
import type { Names } from "./values";

export default function Logs() {
  const [{ kind, actor, about, target, since, until }] = useSearch();
  const where: EventFilter = {
    kind: kind as EventKind | undefined,
    actorDiscordID: actor,
    aboutDiscordID: about,
    targetID: target,
    since: instant(since),
    until: instant(until),
  };
  const names = useQuery(LogNamesDocument, {});
  const [live, setLive] = useState(true);
  const [exporting, setExporting] = useState(false);

  async function download() {
    setExporting(true);
    await exportLines(where).then(
      ({ count, cut }) => (cut ? toast(t.cut(count), "warning") : toast(t.exported(count))),
      (error: ApiError) => toast(error.message, "danger"),
    );
    setExporting(false);
  }

  const tab = (name: string, of?: EventKind) => ({ name, href: here({ kind: of }), current: kind === of });
  return (
    <Page
      title={pageNames.logs}
      subtitle={t.subtitle}
      actions={
        <>
          <Button icon={live ? "pause" : "play"} onClick={() => setLive(!live)}>
            {live ? t.pause : t.resume}
          </Button>
          <Button icon="download" busy={exporting} onClick={download}>
            {t.export}
          </Button>
        </>
      }
    >
      <Loaded query={names}>
        {(names) => (
          <>
            <div class="card stack">
              <div class="row spread">
                <Tabs
                  label={t.views}
                  tabs={[tab(common.all), tab(t.botErrors, "BOT_ERROR"), tab(t.serverErrors, "SERVER_ERROR")]}
                />
                {Object.values(where).some(Boolean) && <a href={to("logs")}>{t.clear}</a>}
              </div>
              <Filters names={names} />
              {kind === "REPORT_FILED" && <HiddenReports where={where} />}
            </div>
            <div class="card log-card">
              <Tail key={JSON.stringify(where)} where={where} live={live} names={names} />
            </div>
          </>
        )}
      </Loaded>
    </Page>
  );
}

/** Says why the overview counts more reports than are listed. */
function HiddenReports({ where }: { where: EventFilter }) {
  const total = useFigure("REPORTS", "kind");
  const listed = useQuery(LogCountDocument, total ? { where } : null).data?.events.totalCount;
  return (
    <CountNote>
      {total !== undefined && listed !== undefined && total > listed && gaps.reports(total, total - listed)}
    </CountNote>
  );
}

/** Past this many new lines the list is read again, so that a page left open doesn't grow for ever. */
const mostArrivals = 500;

/** The stored lines, under those that have arrived since. */
function Tail({ where, live, names }: { where: EventFilter; live: boolean; names: Names }) {
  const list = usePaged(LogLinesDocument, { where, first: 50 }, (data) => data.events);
  const [arrivals, setArrivals] = useState<LogLineFragment[]>([]);
  const stored = list.data?.nodes ?? [];
  const known = new Set(stored.map((line) => line.id));
  const head = stored[0] ? Date.parse(stored[0].createdAt) : 0;
  const fresh = arrivals.filter((line) => !known.has(line.id) && Date.parse(line.createdAt) >= head);
  const nodes = [...fresh, ...stored];

  // The stream starts after the newest line that is shown, so that none is missed.
  const [start, setStart] = useState<{ afterID?: string } | null>(null);
  const [following, newest] = [live && !!list.data, nodes[0]?.id];
  useEffect(() => setStart((old) => (following ? (old ?? { afterID: newest }) : null)), [following, newest]);
  useSubscription(LogTailDocument, start && { where, ...start }, ({ eventRecorded: line }) => {
    // A reconnection replays the stream from its start.
    setArrivals((old) => (old.some((one) => one.id === line.id) ? old : [line, ...old].slice(0, 2 * mostArrivals)));
  });
  const [overflowing, { reload }] = [fresh.length > mostArrivals, list];
  useEffect(() => void (overflowing && reload()), [overflowing, reload]);

  return (
    <PagedList
      list={{ ...list, data: list.data && { ...list.data, nodes } }}
      empty={<Empty icon="list" title={t.none} />}
    >
      {(lines) => (
        <ul class="log-lines" aria-label={pageNames.logs}>
          {lines.map((line, i) => (
            <Line key={line.id} line={line} names={names} fresh={i < fresh.length} />
          ))}
        </ul>
      )}
    </PagedList>
  );
}
