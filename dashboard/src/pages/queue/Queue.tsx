import { useMutation } from "@/api/mutation";
import {
  QueueAnswersDocument,
  QueueAppealsDocument,
  QueueCasesDocument,
  QueueChangesDocument,
  QueueDetectCheatingDocument,
  type QueueCaseRowFragment,
} from "@/api/operations";
import { usePaged } from "@/api/query";
import { useSubscription } from "@/api/socket";
import { to, useSearch } from "@/app/router";
import { useSession, useStats } from "@/app/session";
import { pageNames } from "@/app/texts";
import { describeStep } from "@/i18n/common";
import { ReportsInCases } from "@/pages/overview/CountNotes";
import { appealStatusNames } from "@/pages/sanctions/texts";
import { Badge } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { FilterChip, instant, SinceChip } from "@/ui/FilterChip";
import { useMemberName } from "@/ui/MemberPicker";
import { Page, Tabs } from "@/ui/Page";
import { Time } from "@/ui/Time";
import { toast } from "@/ui/Toast";
import { AppealDetail } from "./AppealDetail";
import { CaseBadges, CaseDetail } from "./CaseDetail";
import "./queue.css";
import { QueueKeys } from "./QueueKeys";
import { Split } from "./Split";
import { caseKindNames, patternNames, t } from "./texts";

const views = ["cases", "appeals", "decided", "answered"] as const;
type View = (typeof views)[number];

export default function Queue() {
  const [search] = useSearch();
  const view = views.find((one) => one === search.view) ?? "cases";
  const stats = useStats();
  const counts: Partial<Record<View, number>> = { cases: stats?.casesOpen, appeals: stats?.appealsOpen };
  const tabs = views.map((one) => ({
    name: t.tabs[one],
    href: to("queue", { view: one === "cases" ? null : one }),
    current: one === view,
    count: counts[one],
  }));
  const about = useMemberName(search.about);
  const List = view === "cases" || view === "decided" ? Cases : Appeals;
  useColleagues();

  return (
    <Page title={pageNames.queue} actions={<Tabs label={t.views} tabs={tabs} />}>
      {(about || search.since) && (
        <div class="row">
          {about && <FilterChip param="about" label={t.about(about)} />}
          <SinceChip />
        </div>
      )}
      <List key={`${view} ${search.about} ${search.since}`} view={view} />
      <div class="row spread">
        <QueueKeys />
        {view === "cases" && <DetectCheating />}
      </div>
    </Page>
  );
}

/** Looks for cheating without waiting for the server's next round. */
function DetectCheating() {
  const detect = useMutation(QueueDetectCheatingDocument, { toastErrors: true });
  async function run() {
    const found = await detect.run({});
    if (found) toast(t.detected(found.detectCheating.length), "info");
  }
  return (
    <Button small icon="search" busy={detect.busy} onClick={run}>
      {t.detect}
    </Button>
  );
}

/** Says what colleagues decide. */
function useColleagues() {
  const { discordID } = useSession();
  useSubscription(QueueChangesDocument, {}, ({ caseChanged: { decidedBy, number } }) => {
    if (decidedBy && decidedBy.discordID !== discordID) toast(t.colleagueDecided(decidedBy.name, number), "info");
  });
  useSubscription(QueueAnswersDocument, {}, ({ eventRecorded: { actor, targetName } }) => {
    if (actor && actor.discordID !== discordID) toast(t.colleagueAnswered(actor.name, targetName), "info");
  });
}

function headline({ resource, message, evidence }: QueueCaseRowFragment): string {
  return evidence ? patternNames[evidence.pattern] : (resource?.title ?? (message?.text || t.noText));
}

function Cases({ view }: { view: View }) {
  const [{ about, since }] = useSearch();
  const list = usePaged(
    QueueCasesDocument,
    { decided: view === "decided", about, since: instant(since) },
    (data) => data.cases,
  );
  const summary = (row: QueueCaseRowFragment) => (
    <>
      <span class="row spread small muted">
        <span>
          #{row.number} · <Time at={row.decidedAt ?? row.createdAt} />
        </span>
        <CaseBadges of={row} />
      </span>
      <strong>{headline(row)}</strong>
      <span class="small muted">
        {row.tallies[0]
          ? `${t.reportCount(row.reportCount)} · ${row.tallies[0].category.name}`
          : caseKindNames[row.kind]}
      </span>
    </>
  );
  return (
    <>
      <ReportsInCases decided={view === "decided"} listed={list.data?.total} />
      <Split param="case" label={t.tabs[view]} empty={t.none[view]} list={list} summary={summary} Detail={CaseDetail} />
    </>
  );
}

function Appeals({ view }: { view: View }) {
  const list = usePaged(QueueAppealsDocument, { decided: view === "answered" }, (data) => data.appeals);
  return (
    <Split
      param="appeal"
      label={t.tabs[view]}
      empty={t.none[view]}
      list={list}
      Detail={AppealDetail}
      summary={({ sanction, status, createdAt, decidedAt }) => (
        <>
          <span class="row spread small muted">
            <Time at={decidedAt ?? createdAt} />
            {status !== "PENDING" && (
              <Badge tone={status === "ACCEPTED" ? "success" : "neutral"}>{appealStatusNames[status]}</Badge>
            )}
          </span>
          <strong>{sanction.member.name}</strong>
          <span class="small muted">{describeStep(sanction)}</span>
        </>
      )}
    />
  );
}
