import type { ResourceStatus, Verdict } from "@contract";
import {
  LibraryResourcesDocument,
  MemberCasesDocument,
  MemberLedgerDocument,
  MemberReportsDocument,
  MemberSanctionsDocument,
  MemberWarningsDocument,
} from "@/api/operations";
import { usePaged, useQuery } from "@/api/query";
import { to } from "@/app/router";
import { useSession } from "@/app/session";
import { common, describeStep, verdictNames, xpReasonNames } from "@/i18n/common";
import { formatNumber, formatSigned } from "@/i18n/format";
import { ResourceCards } from "@/pages/library/parts";
import { SanctionTable } from "@/pages/sanctions/SanctionTable";
import { Badge } from "@/ui/Badge";
import { Card, Figure } from "@/ui/Page";
import { Empty, Loaded, PagedList } from "@/ui/States";
import { Table } from "@/ui/Table";
import { Time } from "@/ui/Time";
import { t, tabNames } from "./texts";

type Props = { discordID: string };

const when = () => ({ title: common.when, cell: ({ createdAt }: { createdAt: string }) => <Time at={createdAt} /> });

function Outcome({ verdict }: { verdict: Verdict | null }) {
  return verdict ? <Badge>{verdictNames[verdict]}</Badge> : <Badge tone="warning">{t.waiting}</Badge>;
}

export function Shares({ discordID }: Props) {
  const status: ResourceStatus[] | null = useSession().isStaff ? ["ACTIVE", "OBSOLETE", "DELETED", "REMOVED"] : null;
  const list = usePaged(
    LibraryResourcesDocument,
    { where: { authorDiscordID: discordID, status }, orderBy: "NEWEST" },
    (data) => data.resources,
  );
  if (list.error?.code === "FORBIDDEN") return <Empty icon="lock" title={list.error.message} />;
  return (
    <PagedList list={list} empty={<Empty icon="book" title={t.noShares} />}>
      {(resources) => <ResourceCards resources={resources} />}
    </PagedList>
  );
}

export function Ledger({ discordID }: Props) {
  const list = usePaged(MemberLedgerDocument, { discordID }, (data) => data.member?.ledger);
  return (
    <PagedList list={list} empty={t.noLedger}>
      {(rows) => (
        <Table
          label={tabNames.ledger}
          rows={rows}
          columns={[
            when(),
            { title: common.reason, cell: ({ reason }) => xpReasonNames[reason] },
            {
              title: t.detail,
              cell: ({ resource, label }) =>
                resource ? <a href={to(`library/${resource.id}`)}>{resource.title}</a> : label,
            },
            {
              title: "XP",
              end: true,
              cell: ({ amount }) => (
                <strong class={amount < 0 ? "negative" : "positive"}>{formatSigned(amount)}</strong>
              ),
            },
          ]}
        />
      )}
    </PagedList>
  );
}

export function Reports({ discordID }: Props) {
  const list = usePaged(MemberReportsDocument, { discordID }, (data) => data.member?.reports);
  return (
    <PagedList list={list} empty={<Empty icon="flag" title={t.noReports} />}>
      {(rows) => (
        <Table
          label={tabNames.reports}
          rows={rows}
          columns={[
            when(),
            { title: common.reason, cell: ({ category }) => category.name },
            { title: t.comment, cell: ({ comment }) => comment && <span class="prose">{comment}</span> },
            { title: t.outcome, cell: ({ outcome }) => <Outcome verdict={outcome} /> },
          ]}
        />
      )}
    </PagedList>
  );
}

export function Cases({ discordID, decided }: Props & { decided: boolean }) {
  const list = usePaged(MemberCasesDocument, { discordID, decided }, (data) => data.cases);
  return (
    <PagedList list={list} empty={<p class="muted">{t.noCases}</p>}>
      {(rows) => (
        <Table
          label={decided ? t.decidedCases : t.openCases}
          rows={rows}
          columns={[
            when(),
            {
              title: t.case,
              cell: ({ id, number, kind, resource }) => (
                <a href={to("queue", { about: discordID, view: decided ? "decided" : null, case: id })}>
                  {t.caseNumber(number)} · {resource?.title ?? (kind === "CHEATING" ? t.cheating : t.message)}
                </a>
              ),
            },
            {
              title: common.reason,
              cell: ({ tallies }) => tallies.map(({ category, count }) => `${category.name} (${count})`).join(", "),
            },
            { title: t.outcome, cell: ({ verdict }) => <Outcome verdict={verdict} /> },
          ]}
        />
      )}
    </PagedList>
  );
}

export function Sanctions({ discordID }: Props) {
  const warnings = useQuery(MemberWarningsDocument, { discordID });
  const list = usePaged(MemberSanctionsDocument, { discordID }, (data) => data.member?.sanctions);
  return (
    <>
      <Loaded query={warnings}>
        {({ member }) => (
          <div class="figures">
            {member?.warnings.map(({ ladder, count, next }) => (
              <Figure
                key={ladder.key}
                label={t.ladder(ladder.name)}
                value={formatNumber(count)}
                hint={t.next(describeStep(next))}
                href={to("sanctions", { member: discordID, ladder: ladder.key })}
              />
            ))}
          </div>
        )}
      </Loaded>
      <Card title={tabNames.sanctions}>
        <PagedList list={list} empty={<Empty icon="shield" title={t.noSanctions} />}>
          {(sanctions) => <SanctionTable sanctions={sanctions} />}
        </PagedList>
      </Card>
    </>
  );
}
