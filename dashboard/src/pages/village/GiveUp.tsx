import { useMutation } from "@/api/mutation";
import { VillageUpdateSpaceDocument } from "@/api/operations";
import { FormDialog } from "@/ui/Dialog";
import { DialogButton } from "@/ui/DialogButton";
import { spaces, t } from "./texts";

/** Gives up a room or a house, after asking. */
export function GiveUp({ space: { id, name } }: { space: { id: string; name: string } }) {
  const close = useMutation(VillageUpdateSpaceDocument);
  return (
    <DialogButton
      small
      icon="trash"
      label={spaces.giveUpOf(name)}
      dialog={(onClose) => (
        <FormDialog
          title={spaces.giveUpOf(name)}
          submit={spaces.giveUp}
          danger
          attempt={close}
          onClose={onClose}
          onSubmit={() => close.run({ id, input: { closed: true } }, t.saved)}
        >
          <p>{spaces.giveUpHint}</p>
        </FormDialog>
      )}
    />
  );
}
