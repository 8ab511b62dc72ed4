import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import {
  SanctionResetDocument,
  SanctionWarnedDocument,
  type SanctionReleasedFragment,
  type SanctionWarningsFragment,
} from "@/api/operations";
import { usePaged } from "@/api/query";
import { to, useSearch } from "@/app/router";
import { common, describeStep } from "@/i18n/common";
import { WarningsCounted } from "@/pages/overview/CountNotes";
import { Button } from "@/ui/Button";
import { FormDialog } from "@/ui/Dialog";
import { SelectField, TextField } from "@/ui/Form";
import { MemberLink } from "@/ui/MemberLink";
import { PagedList } from "@/ui/States";
import { Table } from "@/ui/Table";
import { Time } from "@/ui/Time";
import type { Ladders } from "./GiveDialog";
import { leavesSomething, RemainingDialog } from "./Remaining";
import { t } from "./texts";

/** The members who have warnings on one ladder. */
export function Warned({ ladders }: { ladders: Ladders }) {
  const [search, setSearch] = useSearch();
  const ladder = search.ladder ?? ladders[0]?.key ?? "";
  const list = usePaged(SanctionWarnedDocument, { ladder }, (data) => data.warned);
  const [resetting, setResetting] = useState<SanctionWarningsFragment>();

  return (
    <>
      <div class="row">
        <SelectField
          label={t.ladder}
          value={ladder}
          onChange={(key) => setSearch({ ladder: key })}
          options={ladders.map(({ key, name }) => ({ value: key, label: name }))}
        />
      </div>
      <WarningsCounted />
      <PagedList list={list} empty={t.noneWarned}>
        {(rows) => (
          <Table
            label={t.warned}
            rows={rows}
            rowKey={(row) => row.member.id}
            columns={[
              { title: common.member, cell: (row) => <MemberLink member={row.member} /> },
              {
                title: t.count,
                cell: ({ member, count }) =>
                  member.anonymous ? (
                    count
                  ) : (
                    <a href={to("sanctions", { member: member.discordID, ladder })}>{count}</a>
                  ),
              },
              { title: t.last, cell: (row) => row.lastWarnedAt && <Time at={row.lastWarnedAt} /> },
              { title: t.next, cell: (row) => (row.nextOpensHearing ? t.hearingInstead : describeStep(row.next)) },
              {
                title: t.actions,
                end: true,
                cell: (row) =>
                  !row.resetObstacle && (
                    <Button small label={t.resetFor(row.member.name)} onClick={() => setResetting(row)}>
                      {t.reset}
                    </Button>
                  ),
              },
            ]}
          />
        )}
      </PagedList>
      {resetting && <ResetDialog warnings={resetting} onClose={() => setResetting(undefined)} />}
    </>
  );
}

function ResetDialog({
  warnings: { member, ladder },
  onClose,
}: {
  warnings: SanctionWarningsFragment;
  onClose: () => void;
}) {
  const [reason, setReason] = useState("");
  const reset = useMutation(SanctionResetDocument);
  const input = { ladder: ladder.key, discordID: member.discordID, reason: reason || null };
  const [released, setReleased] = useState<SanctionReleasedFragment>();

  async function submit() {
    const after = (await reset.run({ input }, t.wasReset))?.resetWarnings;
    return after && leavesSomething(after) ? setReleased(after) : after;
  }

  if (released) return <RemainingDialog title={t.wasReset} member={released} onClose={onClose} />;
  return (
    <FormDialog title={t.resetFor(member.name)} submit={t.reset} attempt={reset} onClose={onClose} onSubmit={submit}>
      <p>
        <strong>{ladder.name}.</strong> {t.resetHint} {ladder.lifts && t.resetLifts}
      </p>
      <TextField label={common.reason} name="reason" rows={2} maxLength={1000} value={reason} onChange={setReason} />
    </FormDialog>
  );
}
