import { useEffect, useState } from "preact/hooks";
import { ApiError } from "@/api/client";
import { useMutation } from "@/api/mutation";
import { PrivacyEraseDocument, type PrivacyHeldFragment, type PrivacyKeptFragment } from "@/api/operations";
import { Gate } from "@/app/Gate";
import { farewell, useSession } from "@/app/session";
import { formatTime } from "@/i18n/format";
import { Notice } from "@/ui/Badge";
import { FormDialog } from "@/ui/Dialog";
import { CheckField, TextField } from "@/ui/Form";
import { forgetDrafts } from "@/ui/kept";
import { toast } from "@/ui/Toast";
import { Remains } from "./Remains";
import { t } from "./texts";

/** Asks for a typed word, so that no stray click or key erases anything. */
export function EraseDialog({ held, onClose }: { held: PrivacyHeldFragment; onClose: () => void }) {
  const { discordID, communityName } = useSession();
  const [deleteResources, setDeleteResources] = useState(false);
  const [typed, setTyped] = useState("");
  const [mistyped, setMistyped] = useState<ApiError>();
  const erase = useMutation(PrivacyEraseDocument);

  async function submit() {
    const meant = typed.trim().toUpperCase() === t.word;
    setMistyped(meant ? undefined : new ApiError(t.mistyped(t.word), { field: "word" }));
    const done = meant && (await erase.run({ input: { discordID, deleteResources } }));
    if (!done) return false;
    forgetDrafts();
    const { pending, kept } = done.erasePersonalData;
    if (pending) toast(t.due(formatTime(pending.dueAt)), "info");
    else farewell.set(() => <Erased community={communityName} kept={kept} />);
    return true;
  }
  return (
    <FormDialog
      title={t.question}
      submit={t.eraseButton}
      danger
      attempt={{ busy: erase.busy, error: mistyped ?? erase.error }}
      onClose={onClose}
      onSubmit={submit}
    >
      <Notice tone="warning">{held.delay ? t.delays[held.delay] : t.atOnce(communityName)}</Notice>
      {held.resources > 0 && (
        <CheckField
          label={t.alsoDelete(held.resources)}
          hint={t.alsoDeleteHint}
          value={deleteResources}
          onChange={setDeleteResources}
        />
      )}
      <TextField label={t.type(t.word)} name="word" required value={typed} onChange={setTyped} />
    </FormDialog>
  );
}

/** The last screen. It asks the server nothing, since the session has ended. */
function Erased({ community, kept }: { community: string; kept: PrivacyKeptFragment }) {
  // The dialog that had the focus is gone, and a screen reader would say nothing.
  useEffect(() => {
    const heading = document.querySelector("h1");
    heading?.setAttribute("tabindex", "-1");
    heading?.focus();
  }, []);
  return (
    <Gate title={t.erased}>
      <Notice tone="success">{t.erasedHint(community)}</Notice>
      <Remains top kept={kept} />
      {/* A target makes it a real page load, which leaves nothing of the session in memory. */}
      <a class="button" href="/login" target="_self">
        {t.toSignIn}
      </a>
    </Gate>
  );
}
