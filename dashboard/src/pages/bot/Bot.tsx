import type { ActionState, BotAction } from "@contract";
import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import {
  BotActionsDocument,
  BotControlDocument,
  BotCountsDocument,
  type BotHealthFragment,
  type BotWorkFragment,
} from "@/api/operations";
import { usePaged, useQuery } from "@/api/query";
import { to, useSearch } from "@/app/router";
import { useSession, useStats } from "@/app/session";
import { pageNames } from "@/app/texts";
import { common } from "@/i18n/common";
import { formatNumber } from "@/i18n/format";
import { CountNote } from "@/pages/overview/CountNotes";
import { gaps } from "@/pages/overview/texts";
import { Notice } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { FormDialog } from "@/ui/Dialog";
import { Icon } from "@/ui/Icon";
import { MemberLink } from "@/ui/MemberLink";
import { Card, Figure, Page, Tabs } from "@/ui/Page";
import { Empty, Loading, PagedList } from "@/ui/States";
import { Table, type Column } from "@/ui/Table";
import { Time } from "@/ui/Time";
import { RetryButton } from "./RetryButton";
import { actionKindNames, botStateHints, botStateNames, describePermissions, t } from "./texts";

const states = ["FAILED", "UNDELIVERABLE", "PENDING"] as const;
const countsOf = (bot: BotHealthFragment) => ({
  FAILED: bot.failed,
  UNDELIVERABLE: bot.undelivered,
  PENDING: bot.backlog,
});
const tones = { RUNNING: "success", STOPPED: "warning", RESTARTING: "info", OFFLINE: "danger" } as const;

export default function Bot() {
  const bot = useStats()?.bot;
  return (
    <Page
      title={pageNames.bot}
      subtitle={t.subtitle}
      actions={
        <a class="button" href={to("logs", { kind: "BOT_ERROR" })}>
          {t.errors}
        </a>
      }
    >
      {bot ? <Status bot={bot} /> : <Loading />}
      <Actions />
    </Page>
  );
}

function Status({ bot }: { bot: BotHealthFragment }) {
  const counts = countsOf(bot);
  const online = bot.state !== "OFFLINE";
  return (
    <>
      <div class="card row spread">
        <div class="lead">
          <span class={`hexagon tone-${tones[bot.state]}`}>
            <Icon name="bot" />
          </span>
          <div>
            <h2 aria-live="polite">{botStateNames[bot.state]}</h2>
            <p class="muted">{botStateHints[bot.state]}</p>
          </div>
        </div>
        {useSession().isAdmin ? (
          <Controls stopped={bot.desired === "STOPPED"} />
        ) : (
          <p class="small muted">{t.adminsOnly}</p>
        )}
      </div>
      {bot.missingPermissions.length > 0 && (
        <Notice tone="warning">{t.missing(describePermissions(bot.missingPermissions))}</Notice>
      )}
      {online && !bot.readsMessages && <Notice tone="warning">{t.cannotRead}</Notice>}
      <div class="figures">
        <Figure
          label={t.latency}
          value={online && bot.latencyMs !== null ? `${formatNumber(bot.latencyMs)} ms` : "–"}
          hint={
            bot.seenAt && (
              <>
                {t.seen} <Time at={bot.seenAt} />
              </>
            )
          }
        />
        {states.map((state) => (
          <Figure key={state} label={t.states[state]} value={formatNumber(counts[state])} href={to("bot", { state })} />
        ))}
      </div>
    </>
  );
}

function Controls({ stopped }: { stopped: boolean }) {
  const [asking, setAsking] = useState(false);
  const control = useMutation(BotControlDocument, { toastErrors: !asking });
  const ask = (action: BotAction) => control.run({ action }, t.asked[action]);
  return (
    <div class="row">
      <Button
        variant={stopped ? "primary" : "danger"}
        icon={stopped ? "play" : "stop"}
        busy={control.busy}
        onClick={() => (stopped ? ask("START") : setAsking(true))}
      >
        {stopped ? t.start : t.stop}
      </Button>
      <Button icon="refresh" busy={control.busy} onClick={() => ask("RESTART")}>
        {t.restart}
      </Button>
      {asking && (
        <FormDialog
          title={t.stopTitle}
          submit={t.stop}
          danger
          attempt={control}
          onClose={() => setAsking(false)}
          onSubmit={() => ask("STOP")}
        >
          <p>{botStateHints.STOPPED}</p>
        </FormDialog>
      )}
    </div>
  );
}

function subject(action: BotWorkFragment) {
  if (action.member) return <MemberLink member={action.member} />;
  if (action.case) return <a href={to("queue", { case: action.case.id })}>{t.caseNumber(action.case.number)}</a>;
  if (action.resource) return <a href={to(`library/${action.resource.id}`)}>{action.resource.title}</a>;
  return action.category?.name;
}

function Actions() {
  const [search] = useSearch();
  const state = states.find((one) => one === search.state) ?? "FAILED";
  const listed: ActionState[] = state === "PENDING" ? [state, "RUNNING"] : [state];
  const list = usePaged(BotActionsDocument, { states: listed }, (data) => data.actions);
  // Both counts come in one answer, since the live figure runs ahead of the list.
  const counts = useQuery(BotCountsDocument, { states: listed }).data;
  const total = counts ? countsOf(counts.botStatus)[state] : 0;
  const hidden = total - (counts?.actions.totalCount ?? 0);

  const columns: Column<BotWorkFragment>[] = [
    {
      title: t.action,
      cell: (row) => (
        <>
          <strong>{actionKindNames[row.kind]}</strong>
          {row.error && <p class="prose small negative">{row.error}</p>}
        </>
      ),
    },
    { title: t.about, cell: subject },
    { title: common.when, cell: (row) => <Time at={row.createdAt} /> },
    { title: t.tries, cell: (row) => row.attempt, end: true },
  ];
  if (state !== "PENDING")
    columns.push({ title: common.retry, cell: (row) => <RetryButton action={row} />, end: true });
  const tabs = states.map((one) => ({ name: t.states[one], href: to("bot", { state: one }), current: one === state }));

  return (
    <Card title={t.actions} actions={<Tabs label={t.actions} tabs={tabs} />}>
      <CountNote>{hidden > 0 && gaps.actions(total, hidden)}</CountNote>
      <PagedList list={list} empty={<Empty icon="check" title={t.none[state]} />}>
        {(rows) => <Table label={t.states[state]} rows={rows} rowKey={(row) => row.id} columns={columns} />}
      </PagedList>
    </Card>
  );
}
