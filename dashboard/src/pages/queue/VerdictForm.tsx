import type { DecideCaseInput } from "@contract";
import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import { QueueDecideDocument, type QueueCaseFragment, type SanctionNextFragment } from "@/api/operations";
import { common } from "@/i18n/common";
import { describeNext, shownStep, StepPreview, useShown } from "@/pages/sanctions/shown";
import { Notice } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { CheckField, SelectField, TextField, type Option } from "@/ui/Form";
import { DecisionForm } from "./Decision";
import { t } from "./texts";

const verdicts = {
  remove: { verdict: "UPHELD", removeTarget: true },
  caution: { verdict: "UPHELD", removeTarget: false },
  confirm: { verdict: "UPHELD" },
  dismiss: { verdict: "DISMISSED" },
  unjustified: { verdict: "UNJUSTIFIED" },
} satisfies Record<string, DecideCaseInput>;

const stepsOn = (ladder: string, steps: SanctionNextFragment[]) => steps.filter((next) => next.ladder.key === ladder);

/** The ladders that can be given to someone, each with what it gives. One that is picked stays in the list. */
function ladderOptions(steps: SanctionNextFragment[], picked: string): Option<string>[] {
  const usable = new Set(steps.filter((next) => !next.obstacle).map((next) => next.ladder.key));
  return [...(picked ? usable.add(picked) : usable)].map((key) => {
    const [first, ...others] = stepsOn(key, steps);
    if (!first) return { value: key, label: t.retired };
    const same = others.every((next) => next.step === first.step);
    return { value: key, label: `${first.ladder.name} · ${same ? describeNext(first) : t.stepsDiffer}` };
  });
}

/**
 * A verdict and its sanction, which the server takes or refuses together. The suspects and steps that were shown are
 * sent with it, so it can't fall harder than the moderator saw.
 */
export function VerdictForm({
  of: { id, number, priority, resource, evidence, nextSteps },
  onDone,
}: {
  of: QueueCaseFragment;
  onDone: () => void;
}) {
  const [choice, setChoice] = useState<keyof typeof verdicts>();
  const [picked, setPicked] = useState("");
  const [reason, setReason] = useState("");
  const [spared, setSpared] = useState<string[]>([]);
  // A case that turns high priority while it is open doesn't tick this by itself.
  const [deleteReplies, setDeleteReplies] = useState(priority === "HIGH");
  const decide = useMutation(QueueDecideDocument);
  const upheld = !!choice && verdicts[choice].verdict === "UPHELD";
  const removesResource = choice === "remove" && !!resource;
  const ladder = upheld ? picked : "";

  const steps = stepsOn(picked, nextSteps);
  const shown = useShown(picked, steps.map(shownStep), decide.error);
  const named = evidence?.suspects.map(({ member }) => member.discordID).sort();
  const suspects = useShown(id, named, decide.error, ["suspectDiscordIDs"]);
  const blamed = ({ discordID }: { discordID: string }) => !spared.includes(discordID);
  const ladders = ladderOptions(nextSteps.filter(blamed), picked);

  async function submit() {
    if (!choice) return;
    const input: DecideCaseInput = { ...verdicts[choice], reason: reason || null };
    if (removesResource) input.deleteReplies = deleteReplies;
    if (upheld && evidence) [input.spareDiscordIDs, input.suspectDiscordIDs] = [spared, suspects.value];
    if (ladder) [input.ladder, input.shown] = [ladder, shown.value];
    if (input.shown?.length === 1) input.step = input.shown[0]?.step;
    if (await decide.run({ id, input }, t.decided(number))) onDone();
  }

  return (
    <DecisionForm
      legend={t.verdict}
      submit={t.decide}
      choices={evidence ? ["confirm", "dismiss"] : ["remove", "caution", "dismiss", "unjustified"]}
      chosen={choice}
      onChoose={setChoice}
      attempt={decide}
      onSubmit={submit}
    >
      {upheld && suspects.outdated && (
        <Notice tone="warning">
          {t.suspectsChanged}{" "}
          <Button small onClick={suspects.accept}>
            {t.acceptSuspects}
          </Button>
        </Notice>
      )}
      {upheld && evidence && (
        <fieldset class="row">
          <legend>
            {t.spare} <span class="small muted">{t.spareHint}</span>
          </legend>
          {evidence.suspects.map(({ member: { discordID, name } }) => (
            <CheckField
              key={discordID}
              label={name}
              value={spared.includes(discordID)}
              onChange={(on) => setSpared(on ? [...spared, discordID] : spared.filter((one) => one !== discordID))}
            />
          ))}
        </fieldset>
      )}
      {removesResource && (
        <CheckField
          label={t.deleteReplies}
          name="deleteReplies"
          hint={t.deleteRepliesHint}
          value={deleteReplies}
          onChange={setDeleteReplies}
        />
      )}
      <TextField label={common.reason} name="reason" rows={2} maxLength={1000} value={reason} onChange={setReason} />
      <StepPreview steps={ladder ? steps.filter(blamed) : []} shown={shown} />
      <SelectField
        label={t.sanction}
        name="ladder"
        hint={upheld && !ladders.length && nextSteps.find(blamed)?.obstacle}
        disabled={!upheld || !ladders.length}
        value={ladder}
        onChange={setPicked}
        options={[{ value: "", label: t.noSanction }, ...ladders]}
      />
    </DecisionForm>
  );
}
