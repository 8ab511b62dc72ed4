import { useState } from "preact/hooks";
import {
  QueueCaseDocument,
  QueueReportsDocument,
  type QueueCaseFragment,
  type QueueCaseRowFragment,
} from "@/api/operations";
import { usePaged, useQuery } from "@/api/query";
import { verdictNames } from "@/i18n/common";
import { Badge, Notice } from "@/ui/Badge";
import { MemberLink } from "@/ui/MemberLink";
import { Card } from "@/ui/Page";
import { Empty, Loaded, PagedList } from "@/ui/States";
import { Time } from "@/ui/Time";
import { Outcome, Person } from "./Decision";
import { Evidence } from "./Evidence";
import { caseKindNames, t } from "./texts";
import { VerdictForm } from "./VerdictForm";

export function CaseBadges({ of: { verdict, priority, alerted } }: { of: QueueCaseRowFragment }) {
  if (verdict) return <Badge tone={verdict === "UPHELD" ? "success" : "neutral"}>{verdictNames[verdict]}</Badge>;
  if (priority === "HIGH") return <Badge tone="danger">{t.high}</Badge>;
  return alerted ? <Badge tone="warning">{t.alerted}</Badge> : null;
}

export function CaseDetail({ id, onDone }: { id: string; onDone: () => void }) {
  return (
    <Loaded query={useQuery(QueueCaseDocument, { id })}>
      {({ node }) =>
        node?.__typename === "Case" ? <Case of={node} onDone={onDone} /> : <Empty icon="search" title={t.gone} />
      }
    </Loaded>
  );
}

function Case({ of, onDone }: { of: QueueCaseFragment; onDone: () => void }) {
  const [wasOpen] = useState(!of.verdict);
  const effect = of.verdict === "UPHELD" && !of.evidence ? `, ${of.targetRemoved ? t.removed : t.cautioned}` : "";

  return (
    <Card
      title={t.caseNumber(of.number)}
      actions={
        <>
          <span class="small muted">
            {caseKindNames[of.kind]} · <Time at={of.createdAt} />
          </span>
          <CaseBadges of={of} />
        </>
      }
    >
      {of.verdict && (
        <Outcome decided={of} fresh={wasOpen} title={verdictNames[of.verdict] + effect} reason={of.reason} />
      )}
      {of.author && <Person member={of.author} />}
      <Evidence of={of} />
      {of.host && (
        <p>
          <span class="muted">{t.host}</span> <MemberLink member={of.host} />
        </p>
      )}
      {of.reportCount > 0 && <Reports of={of} />}
      {!of.verdict && (of.obstacle ? <Notice>{of.obstacle}</Notice> : <VerdictForm of={of} onDone={onDone} />)}
    </Card>
  );
}

function Reports({ of: { id, tallies } }: { of: QueueCaseFragment }) {
  const list = usePaged(QueueReportsDocument, { id }, ({ node }) =>
    node?.__typename === "Case" ? node.reports : null,
  );
  return (
    <div class="stack tight">
      <div class="row">
        <h3>{t.reports}</h3>
        {tallies.map(({ category, count }) => (
          <Badge key={category.name}>
            {category.name} × {count}
          </Badge>
        ))}
      </div>
      <PagedList list={list} empty={<p class="muted">{t.noReports}</p>}>
        {(reports) => (
          <ul class="rows queue-reports">
            {reports.map(({ id, reporter, category, comment, messageText, createdAt }) => {
              const { reportsUpheld, reportsDismissed, reportsUnjustified } = reporter.record;
              const decided = reportsUpheld + reportsDismissed + reportsUnjustified;
              return (
                <li key={id}>
                  <div class="row">
                    <MemberLink member={reporter} />
                    <span class="small muted">
                      {tallies.length > 1 && `${category.name} · `}
                      <Time at={createdAt} /> · {decided ? t.accuracy(reportsUpheld, decided) : t.firstReport}
                    </span>
                  </div>
                  {comment && <p class="prose">{comment}</p>}
                  {messageText && (
                    <p class="prose small">
                      <span class="muted">{t.editedTo}</span> {messageText}
                    </p>
                  )}
                </li>
              );
            })}
          </ul>
        )}
      </PagedList>
    </div>
  );
}
