import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import { SanctionRetryDocument, type SanctionRowFragment } from "@/api/operations";
import { to } from "@/app/router";
import { useSession } from "@/app/session";
import { pageNames } from "@/app/texts";
import { common, describeStep } from "@/i18n/common";
import { Button } from "@/ui/Button";
import { MemberLink } from "@/ui/MemberLink";
import { Table } from "@/ui/Table";
import { Time } from "@/ui/Time";
import { LiftDialog } from "./LiftDialog";
import "./sanctions.css";
import { inForce, SanctionState } from "./SanctionState";
import { appealStatusNames, stepName, t } from "./texts";

interface Props {
  sanctions: SanctionRowFragment[];
  /** For a list that lifting may empty: it then shows the dialog itself, which would otherwise go with the table. */
  onLift?: (sanction: SanctionRowFragment) => void;
}

/** Sanctions, with the buttons that lift and retry them, or why the viewer can't. For those who may sanction. */
export function SanctionTable({ sanctions, onLift }: Props) {
  const { isStaff } = useSession();
  const [lifting, setLifting] = useState<SanctionRowFragment>();
  const retry = useMutation(SanctionRetryDocument, { toastErrors: true });

  const what = (row: SanctionRowFragment) => (
    <>
      <strong>{describeStep(row)}</strong>{" "}
      {row.ladder && (
        <span class="small muted">
          {row.ladder.name} · {stepName(row)}
        </span>
      )}
      {row.reason && <p class="prose small">{row.reason}</p>}
    </>
  );
  const state = ({ appeal, ...row }: SanctionRowFragment) => (
    <>
      <SanctionState sanction={row} />
      {row.hearing && (
        <p class="small">
          <a href={to(`hearings/${row.hearing.id}`)}>{t.hearing}</a>
        </p>
      )}
      {row.error && <p class="small negative">{row.error}</p>}
      {row.notice === "UNDELIVERED" && <p class="small muted">{t.undelivered}</p>}
      {row.untold && <p class="small muted">{t.untold}</p>}
      {appeal && (
        <p class="small">
          {isStaff ? (
            <a href={to("queue", { view: appeal.status === "PENDING" ? "appeals" : "answered", appeal: appeal.id })}>
              {appealStatusNames[appeal.status]}
            </a>
          ) : (
            appealStatusNames[appeal.status]
          )}
        </p>
      )}
    </>
  );
  const actions = (row: SanctionRowFragment) => {
    const failed = row.state === "FAILED";
    const obstacle = failed ? row.retryObstacle : row.liftObstacle;
    if (!failed && (!inForce(row) || row.kind === "DEMOTION")) return null;
    if (row.member.anonymous) return !failed && <span class="small muted">{t.liftByID}</span>;
    if (obstacle) return <p class="small muted sanction-obstacle">{obstacle}</p>;
    return failed ? (
      <Button small icon="refresh" busy={retry.busy} onClick={() => retry.run({ id: row.id }, t.retried)}>
        {common.retry}
      </Button>
    ) : (
      <Button small label={t.liftFor(row.member.name)} onClick={() => (onLift ?? setLifting)(row)}>
        {t.lift}
      </Button>
    );
  };

  return (
    <>
      <Table
        label={pageNames.sanctions}
        rows={sanctions}
        rowKey={(row) => row.id}
        columns={[
          { title: common.member, cell: (row) => <MemberLink member={row.member} /> },
          { title: t.sanction, cell: what },
          { title: t.state, cell: state },
          {
            title: t.given,
            cell: (row) => (
              <>
                <Time at={row.createdAt} />
                <p class="small muted">{row.moderator?.name}</p>
              </>
            ),
          },
          { title: t.actions, cell: actions, end: true },
        ]}
      />
      {lifting && <LiftDialog sanction={lifting} onClose={() => setLifting(undefined)} />}
    </>
  );
}
