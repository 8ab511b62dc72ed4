import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import { SanctionGiveDocument, SanctionNextDocument, type SanctionLaddersQuery } from "@/api/operations";
import { useQuery } from "@/api/query";
import { common } from "@/i18n/common";
import { FormDialog } from "@/ui/Dialog";
import { SelectField, TextField } from "@/ui/Form";
import { MemberPicker, useMemberName } from "@/ui/MemberPicker";
import { Failure } from "@/ui/States";
import { shownStep, StepPreview, useShown } from "./shown";
import { t } from "./texts";

export type Ladders = SanctionLaddersQuery["ladders"];

/** Gives the next step of a ladder. The step that is shown is sent, so the server refuses to give another. */
export function GiveDialog({ ladders, member, onClose }: { ladders: Ladders; member?: string; onClose: () => void }) {
  const open = ladders.filter((one) => !one.retired);
  const [discordID, setDiscordID] = useState(member);
  const [key, setKey] = useState(open[0]?.key ?? "");
  const [reason, setReason] = useState("");
  const name = useMemberName(discordID);
  const ladder = open.find((one) => one.key === key);
  const query = useQuery(SanctionNextDocument, discordID ? { ladder: key, discordID } : null);
  const next = query.data?.nextStep;
  const give = useMutation(SanctionGiveDocument);
  const shown = useShown(`${key} ${discordID}`, next && [shownStep(next)], give.error);

  async function submit() {
    const step = shown.value?.[0];
    if (!step) return;
    const input = { ladder: key, discordID: step.discordID, reason: reason || null, step: step.step, shown: step };
    return give.run({ input }, step.opensHearing ? t.hearingOpened : t.gave);
  }

  return (
    <FormDialog
      title={t.give}
      submit={t.confirmGive}
      danger
      disabled={!!next?.obstacle}
      attempt={give}
      onClose={onClose}
      onSubmit={submit}
    >
      <MemberPicker
        label={common.member}
        name="discordID"
        required
        chosen={name}
        onPick={(one) => setDiscordID(one?.discordID)}
      />
      <SelectField
        label={t.ladder}
        name="ladder"
        value={key}
        onChange={setKey}
        options={open.map((one) => ({ value: one.key, label: one.name }))}
      />
      <TextField
        label={common.reason}
        name="reason"
        hint={t.theyRead}
        rows={3}
        maxLength={1000}
        required={ladder?.reasonRequired}
        value={reason}
        onChange={setReason}
      />
      {query.error && <Failure error={query.error} retry={query.reload} />}
      <StepPreview steps={next ? [next] : []} shown={shown} />
    </FormDialog>
  );
}
