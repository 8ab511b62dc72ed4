import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import { VillageSponsorDocument } from "@/api/operations";
import { defineTexts } from "@/i18n/texts";
import { FormDialog } from "@/ui/Dialog";
import { DialogButton } from "@/ui/DialogButton";
import { MemberPicker, type Picked } from "@/ui/MemberPicker";

const t = defineTexts(
  {
    open: "Sponsor an Arrivant",
    submit: "Sponsor",
    newcomer: "Arrivant",
    hint: "They become a Villageois at once, and are told who sponsored them.",
    done: "They are now a Villageois.",
  },
  {
    open: "Parrainer un arrivant",
    submit: "Parrainer",
    newcomer: "Arrivant",
    hint: "Cette personne rejoint aussitôt les villageois, et apprend qui l’a parrainée.",
    done: "Le parrainage est enregistré.",
  },
);

/** The button that admits `newcomer`, or one to be picked. */
export function Sponsor({ newcomer }: { newcomer?: Picked }) {
  return (
    <DialogButton icon="users" dialog={(onClose) => <Sponsorship initial={newcomer ?? null} onClose={onClose} />}>
      {newcomer ? t.submit : t.open}
    </DialogButton>
  );
}

function Sponsorship({ initial, onClose }: { initial: Picked | null; onClose: () => void }) {
  const [picked, setPicked] = useState(initial);
  const sponsor = useMutation(VillageSponsorDocument);
  return (
    <FormDialog
      title={t.open}
      submit={t.submit}
      attempt={sponsor}
      onClose={onClose}
      onSubmit={async () => picked && sponsor.run({ discordID: picked.discordID }, t.done)}
    >
      <p>{t.hint}</p>
      <MemberPicker
        label={t.newcomer}
        name="discordID"
        rank="NEWCOMER"
        required
        chosen={picked?.name ?? ""}
        onPick={setPicked}
      />
    </FormDialog>
  );
}
