import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import { SanctionLiftDocument, type SanctionReleasedFragment, type SanctionRowFragment } from "@/api/operations";
import { common, describeStep } from "@/i18n/common";
import { FormDialog } from "@/ui/Dialog";
import { TextField } from "@/ui/Form";
import { leavesSomething, RemainingDialog } from "./Remaining";
import { t } from "./texts";

/** Lifts one sanction, then says what that leaves. */
export function LiftDialog({ sanction, onClose }: { sanction: SanctionRowFragment; onClose: () => void }) {
  const [reason, setReason] = useState("");
  const [released, setReleased] = useState<SanctionReleasedFragment>();
  const lift = useMutation(SanctionLiftDocument);

  async function submit() {
    const member = (await lift.run({ id: sanction.id, reason: reason || null }, t.lifted))?.liftSanction.member;
    return member && leavesSomething(member) ? setReleased(member) : member;
  }

  if (released) return <RemainingDialog title={t.lifted} member={released} onClose={onClose} />;
  return (
    <FormDialog
      title={t.liftFor(sanction.member.name)}
      submit={t.lift}
      attempt={lift}
      onClose={onClose}
      onSubmit={submit}
    >
      <p>
        <strong>{describeStep(sanction)}.</strong> {sanction.ladder ? t.liftHint : t.liftRulingHint}
      </p>
      <TextField label={common.reason} name="reason" rows={2} maxLength={1000} value={reason} onChange={setReason} />
    </FormDialog>
  );
}
