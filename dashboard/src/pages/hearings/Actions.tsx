import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import {
  HearingAcknowledgeDocument,
  HearingCarryOutDocument,
  HearingDecideDocument,
  HearingDefendDocument,
  type HearingWholeFragment,
} from "@/api/operations";
import { useSession } from "@/app/session";
import { common } from "@/i18n/common";
import { Button } from "@/ui/Button";
import { FormDialog } from "@/ui/Dialog";
import { DialogButton } from "@/ui/DialogButton";
import { useDraft } from "@/ui/draft";
import { TextField } from "@/ui/Form";
import { Decide } from "./Decide";
import { t } from "./texts";

interface Props {
  hearing: HearingWholeFragment;
}

/** What the viewer can do at this stage of a hearing. */
export function Actions({ hearing }: Props) {
  const { discordID, rank } = useSession();
  if (hearing.member.discordID === discordID) return <OwnActions hearing={hearing} />;
  if (hearing.stage === "AWAITING_OWNER" && rank === "OWNER")
    return (
      <>
        <CarryOut id={hearing.id} banish={false} />
        <CarryOut id={hearing.id} banish />
      </>
    );
  if (!hearing.viewerPowers.canDecide) return null;
  if (hearing.stage === "SUMMONED") return <Withdraw id={hearing.id} />;
  return (
    <DialogButton variant="primary" icon="gavel" dialog={(onClose) => <Decide hearing={hearing} onClose={onClose} />}>
      {t.decide}
    </DialogButton>
  );
}

function OwnActions({ hearing: { id, stage, defence } }: Props) {
  const [{ text }, bind, edits] = useDraft({ text: defence ?? "" });
  const defend = useMutation(HearingDefendDocument);
  const acknowledge = useMutation(HearingAcknowledgeDocument, { toastErrors: stage === "SUMMONED" });
  const run = () => acknowledge.run({ id, stage }, t.acknowledged);

  if (stage === "DECIDED") {
    return (
      <DialogButton
        key={stage}
        variant="primary"
        dialog={(onClose) => (
          <FormDialog title={t.decision} submit={t.acknowledge} attempt={acknowledge} onClose={onClose} onSubmit={run}>
            <p>{t.acknowledgeHint}</p>
          </FormDialog>
        )}
      >
        {t.acknowledge}
      </DialogButton>
    );
  }
  if (stage !== "SUMMONED" && stage !== "DELIBERATING") return null;
  return (
    <>
      <DialogButton
        icon="edit"
        dialog={(onClose) => (
          <FormDialog
            title={t.answer}
            submit={t.answer}
            attempt={defend}
            onClose={onClose}
            onSubmit={async () => !edits.any || defend.run({ id, text }, t.answered)}
          >
            <TextField label={t.yourAnswer} hint={t.answerHint} required rows={8} maxLength={2000} {...bind("text")} />
          </FormDialog>
        )}
      >
        {t.answer}
      </DialogButton>
      {stage === "SUMMONED" && (
        <Button variant="primary" busy={acknowledge.busy} onClick={run}>
          {t.acknowledge}
        </Button>
      )}
    </>
  );
}

function Withdraw({ id }: { id: string }) {
  const [reason, setReason] = useState("");
  const decide = useMutation(HearingDecideDocument);
  return (
    <DialogButton
      dialog={(onClose) => (
        <FormDialog
          title={t.withdraw}
          submit={t.withdraw}
          attempt={decide}
          onClose={onClose}
          onSubmit={() => decide.run({ id, input: { reason } }, t.over)}
        >
          <p>{t.dropHint}</p>
          <TextField
            label={common.reason}
            name="reason"
            required
            rows={3}
            maxLength={1000}
            value={reason}
            onChange={setReason}
          />
        </FormDialog>
      )}
    >
      {t.withdraw}
    </DialogButton>
  );
}

function CarryOut({ id, banish }: { id: string; banish: boolean }) {
  const carryOut = useMutation(HearingCarryOutDocument);
  const name = banish ? t.carryOut : t.drop;
  return (
    <DialogButton
      variant={banish ? "danger" : undefined}
      dialog={(onClose) => (
        <FormDialog
          title={name}
          submit={name}
          danger={banish}
          attempt={carryOut}
          onClose={onClose}
          onSubmit={() => carryOut.run({ id, banish }, t.over)}
        >
          <p>{banish ? t.carryOutHint : t.dropHint}</p>
        </FormDialog>
      )}
    >
      {name}
    </DialogButton>
  );
}
