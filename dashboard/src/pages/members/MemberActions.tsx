import type { Rank } from "@contract";
import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import { MemberAdjustXpDocument, MemberSetRankDocument } from "@/api/operations";
import { to } from "@/app/router";
import { atLeast, useSession } from "@/app/session";
import { common, rankNames } from "@/i18n/common";
import { Sponsor } from "@/pages/village/Sponsor";
import { Button } from "@/ui/Button";
import { FormDialog } from "@/ui/Dialog";
import { useDraft } from "@/ui/draft";
import { optionsOf, SelectField, TextField } from "@/ui/Form";
import { Icon } from "@/ui/Icon";
import { t } from "./texts";

type Props = { member: { discordID: string; name: string; rank: Rank; present?: boolean } };
type DialogProps = Props & { onClose: () => void };

export function MemberActions({ member }: Props) {
  const session = useSession();
  const [open, setOpen] = useState<"xp" | "rank">();
  const dialog = { member, onClose: () => setOpen(undefined) };
  // A role that may sanction counts as MODERATOR for that.
  const below =
    member.discordID !== session.discordID && !atLeast(member.rank, session.isStaff ? session.rank : "MODERATOR");
  return (
    <>
      {session.isVillage && session.isMember && member.rank === "NEWCOMER" && <Sponsor newcomer={member} />}
      {session.isAdmin && (
        <Button icon="star" onClick={() => setOpen("xp")}>
          {t.adjust}
        </Button>
      )}
      {session.isAdmin && below && member.present && (
        <Button icon="users" onClick={() => setOpen("rank")}>
          {t.setRank}
        </Button>
      )}
      {session.maySanction && below && (
        <a class="button danger" href={to("sanctions", { member: member.discordID, give: 1 })}>
          <Icon name="shield" /> {t.sanction}
        </a>
      )}
      {open === "xp" && <AdjustXp {...dialog} />}
      {open === "rank" && <SetRank {...dialog} />}
    </>
  );
}

function AdjustXp({ member: { discordID }, onClose }: DialogProps) {
  const adjust = useMutation(MemberAdjustXpDocument);
  const [{ amount, reason }, bind] = useDraft({ amount: "", reason: "" });
  return (
    <FormDialog
      title={t.adjust}
      onClose={onClose}
      attempt={adjust}
      submit={common.save}
      onSubmit={() => adjust.run({ discordID, amount: Number(amount), reason }, t.adjusted)}
    >
      <TextField type="number" label={t.amount} hint={t.amountHint} required min={-1e6} max={1e6} {...bind("amount")} />
      <TextField label={common.reason} hint={t.reasonHint} required rows={2} {...bind("reason")} />
    </FormDialog>
  );
}

function SetRank({ member, onClose }: DialogProps) {
  const save = useMutation(MemberSetRankDocument);
  const [rank, setRank] = useState(member.rank);
  const ranks = optionsOf(rankNames).filter(({ value }) => value !== "VISITOR" && value !== "OWNER");
  return (
    <FormDialog
      title={t.setRank}
      onClose={onClose}
      attempt={save}
      submit={common.save}
      onSubmit={() => save.run({ discordID: member.discordID, rank }, t.rankSet)}
    >
      <SelectField label={t.rank} name="rank" hint={t.rankHint} value={rank} onChange={setRank} options={ranks} />
    </FormDialog>
  );
}
