import type { Ground } from "@contract";
import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import { HearingOpenDocument, HearingSummonDocument, VillageCodeDocument } from "@/api/operations";
import { useQuery } from "@/api/query";
import { navigate, to } from "@/app/router";
import { atLeast, useSession } from "@/app/session";
import { common } from "@/i18n/common";
import { Notice } from "@/ui/Badge";
import { FormDialog } from "@/ui/Dialog";
import { DialogButton } from "@/ui/DialogButton";
import { useDraft } from "@/ui/draft";
import { optionsOf, SelectField, TextField } from "@/ui/Form";
import { MemberPicker, type Picked } from "@/ui/MemberPicker";
import { groundNames } from "./names";
import { t } from "./texts";

/** The button that summons `member`, or someone to be picked. */
export function Summon({ member }: { member?: Picked }) {
  return (
    <DialogButton
      variant={member ? undefined : "primary"}
      icon="gavel"
      dialog={(onClose) => <Summons initial={member ?? null} onClose={onClose} />}
    >
      {t.summon}
    </DialogButton>
  );
}

function Summons({ initial, onClose }: { initial: Picked | null; onClose: () => void }) {
  const articles = useQuery(VillageCodeDocument, {}).data?.village?.articles ?? [];
  const [member, setMember] = useState(initial);
  const [draft, bind] = useDraft<{ article: string; ground: Ground; facts: string }>({
    article: "",
    ground: "ORDINARY",
    facts: "",
  });
  const summon = useMutation(HearingSummonDocument);

  async function submit() {
    const done =
      member &&
      (await summon.run(
        { input: { ...draft, article: Number(draft.article), discordID: member.discordID } },
        t.summoned,
      ));
    if (done) navigate(to(`hearings/${done.summon.id}`));
  }
  return (
    <FormDialog title={t.summons} submit={t.summon} attempt={summon} onClose={onClose} onSubmit={submit}>
      <MemberPicker label={common.member} name="discordID" required chosen={member?.name ?? ""} onPick={setMember} />
      {member && <Obstacle member={member} />}
      <SelectField
        label={t.article}
        required
        options={[
          { value: "", label: "" },
          ...articles.map(({ number, title }) => ({ value: `${number}`, label: t.cite(number, title) })),
        ]}
        {...bind("article")}
      />
      <SelectField label={t.ground} hint={t.groundHint} options={optionsOf(groundNames)} {...bind("ground")} />
      <TextField label={t.facts} hint={t.factsHint} required rows={4} maxLength={1000} {...bind("facts")} />
    </FormDialog>
  );
}

/** Why someone can't be summoned, said before the facts are written. */
function Obstacle({ member: { discordID, name } }: { member: Picked }) {
  const { rank } = useSession();
  const { data } = useQuery(HearingOpenDocument, { discordID });
  const open = data?.hearings.edges[0]?.node;
  if (data?.member && atLeast(data.member.rank, rank)) return <Notice tone="warning">{t.notBelow(name)}</Notice>;
  if (!open) return null;
  return (
    <Notice tone="warning">
      {t.alreadyHeard(name)} <a href={to(`hearings/${open.id}`)}>{t.of(name)}</a>
    </Notice>
  );
}
