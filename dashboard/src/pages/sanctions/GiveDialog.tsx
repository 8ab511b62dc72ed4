import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import { SanctionGiveDocument, SanctionStandingDocument, type SanctionLaddersQuery } from "@/api/operations";
import { useQuery } from "@/api/query";
import { useSession } from "@/app/session";
import { common, describeStep } from "@/i18n/common";
import { Notice } from "@/ui/Badge";
import { FormDialog } from "@/ui/Dialog";
import { SelectField, TextField } from "@/ui/Form";
import { MemberPicker, useMemberName } from "@/ui/MemberPicker";
import { Failure } from "@/ui/States";
import { t } from "./texts";

export type Ladders = SanctionLaddersQuery["ladders"];

/** Gives the next step of a ladder. The step that is shown is sent, so the server refuses if the count has moved. */
export function GiveDialog({ ladders, member, onClose }: { ladders: Ladders; member?: string; onClose: () => void }) {
  const open = ladders.filter((one) => !one.retired);
  const [discordID, setDiscordID] = useState(member);
  const [key, setKey] = useState(open[0]?.key ?? "");
  const [reason, setReason] = useState("");
  const name = useMemberName(discordID);
  const ladder = open.find((one) => one.key === key);
  const standing = useQuery(SanctionStandingDocument, discordID ? { ladder: key, discordID } : null);
  const step = (standing.data?.warnings?.count ?? 0) + 1;
  const next = standing.data && (standing.data.warnings?.next ?? ladder?.steps[0]);
  const heard = useSession().isVillage && next?.minutes === null;
  const give = useMutation(SanctionGiveDocument);

  async function submit() {
    if (!discordID || !next) return;
    const given = await give.run(
      { input: { ladder: key, discordID, reason: reason || null, step } },
      heard ? t.hearingOpened : t.gave,
    );
    if (!given) standing.reload();
    return given;
  }

  return (
    <FormDialog title={t.give} submit={t.confirmGive} danger attempt={give} onClose={onClose} onSubmit={submit}>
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
      {standing.error && <Failure error={standing.error} retry={standing.reload} />}
      <div role="status">
        {next && (
          <Notice tone="warning">
            {heard ? (
              t.opensHearing(name, step)
            ) : (
              <>
                {t.preview(name, step)} <strong>{describeStep(next)}</strong>
              </>
            )}
          </Notice>
        )}
      </div>
    </FormDialog>
  );
}
