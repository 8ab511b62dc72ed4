import { useMutation } from "@/api/mutation";
import { SanctionLiftDocument, SanctionRunningDocument, type SanctionReleasedFragment } from "@/api/operations";
import { useQuery } from "@/api/query";
import { common, describeStep } from "@/i18n/common";
import { Notice } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { Dialog } from "@/ui/Dialog";
import { SanctionState } from "./SanctionState";
import { t } from "./texts";

/** Whether staff have more to learn than that the sanction is over. */
export const leavesSomething = ({ present, sanctionsInForce }: SanctionReleasedFragment) =>
  !present || sanctionsInForce.length > 0;

/** A member's sanctions in force other than `except`, which can be lifted from here, and whether they can be told. */
export function Remaining({ member, except }: { member: SanctionReleasedFragment; except?: string }) {
  const query = useQuery(SanctionRunningDocument, member.anonymous ? null : { discordID: member.discordID });
  const running = query.data?.sanctions.edges.map(({ node }) => node).filter(({ id }) => id !== except) ?? [];
  const lift = useMutation(SanctionLiftDocument, { toastErrors: true });
  return (
    <>
      {running.length > 0 && (
        <Notice tone="warning">
          <div class="stack tight">
            <strong>{t.remaining(member.name)}</strong>
            {running.map((row) => (
              <div key={row.id} class="row">
                {describeStep(row)} <SanctionState sanction={row} />
                {!row.liftObstacle && (
                  <Button small busy={lift.busy} onClick={() => lift.run({ id: row.id }, t.lifted)}>
                    {t.liftToo}
                  </Button>
                )}
              </div>
            ))}
          </div>
        </Notice>
      )}
      {!member.present && !member.anonymous && <Notice>{t.absent(member.name)}</Notice>}
    </>
  );
}

/** What takes the place of the dialog of a lift or a reset that leaves something. */
export function RemainingDialog({
  title,
  member,
  onClose,
}: {
  title: string;
  member: SanctionReleasedFragment;
  onClose: () => void;
}) {
  return (
    <Dialog title={title} onClose={onClose}>
      <div class="stack">
        <Remaining member={member} />
        <div class="row end">
          <Button variant="primary" onClick={onClose}>
            {common.close}
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
