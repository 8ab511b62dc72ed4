import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import { SanctionLiftDocument, SanctionRetryDocument, type SanctionRowFragment } from "@/api/operations";
import { to } from "@/app/router";
import { useSession } from "@/app/session";
import { pageNames } from "@/app/texts";
import { common, describeStep } from "@/i18n/common";
import { Button } from "@/ui/Button";
import { FormDialog } from "@/ui/Dialog";
import { TextField } from "@/ui/Form";
import { MemberLink } from "@/ui/MemberLink";
import { Table } from "@/ui/Table";
import { Time } from "@/ui/Time";
import { inForce, SanctionState } from "./SanctionState";
import { appealStatusNames, t } from "./texts";

/** Sanctions, with the buttons that lift and retry them. For those who may sanction. */
export function SanctionTable({ sanctions }: { sanctions: SanctionRowFragment[] }) {
  const { isStaff } = useSession();
  const [lifting, setLifting] = useState<SanctionRowFragment>();
  const retry = useMutation(SanctionRetryDocument, { toastErrors: true });

  const what = (row: SanctionRowFragment) => (
    <>
      <strong>{describeStep(row)}</strong>{" "}
      {row.ladder && (
        <span class="small muted">
          {row.ladder.name} · {t.step(row.step)}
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
  const actions = (row: SanctionRowFragment) =>
    row.member.anonymous ? (
      inForce(row) && <span class="small muted">{t.liftByID}</span>
    ) : inForce(row) && row.kind !== "DEMOTION" ? (
      <Button small label={t.liftFor(row.member.name)} onClick={() => setLifting(row)}>
        {t.lift}
      </Button>
    ) : (
      row.state === "FAILED" && (
        <Button small icon="refresh" busy={retry.busy} onClick={() => retry.run({ id: row.id }, t.retried)}>
          {common.retry}
        </Button>
      )
    );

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

function LiftDialog({ sanction, onClose }: { sanction: SanctionRowFragment; onClose: () => void }) {
  const [reason, setReason] = useState("");
  const lift = useMutation(SanctionLiftDocument);
  return (
    <FormDialog
      title={t.liftFor(sanction.member.name)}
      submit={t.lift}
      attempt={lift}
      onClose={onClose}
      onSubmit={() => lift.run({ id: sanction.id, reason: reason || null }, t.lifted)}
    >
      <p>
        <strong>{describeStep(sanction)}.</strong> {sanction.ladder ? t.liftHint : t.liftRulingHint}
      </p>
      <TextField label={common.reason} name="reason" rows={2} maxLength={1000} value={reason} onChange={setReason} />
    </FormDialog>
  );
}
