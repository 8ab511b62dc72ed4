import type { DecideCaseInput } from "@contract";
import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import { QueueDecideDocument, SanctionLaddersDocument, type QueueCaseFragment } from "@/api/operations";
import { useQuery } from "@/api/query";
import { common, describeStep } from "@/i18n/common";
import { CheckField, SelectField, TextField } from "@/ui/Form";
import { DecisionForm } from "./Decision";
import { t } from "./texts";

const verdicts = {
  remove: { verdict: "UPHELD", removeTarget: true },
  caution: { verdict: "UPHELD", removeTarget: false },
  confirm: { verdict: "UPHELD" },
  dismiss: { verdict: "DISMISSED" },
  unjustified: { verdict: "UNJUSTIFIED" },
} satisfies Record<string, DecideCaseInput>;

/** A verdict and its sanction, which the server takes or refuses together. */
export function VerdictForm({
  of: { id, number, evidence, author, message },
  onDone,
}: {
  of: QueueCaseFragment;
  onDone: () => void;
}) {
  const [choice, setChoice] = useState<keyof typeof verdicts>();
  const [ladder, setLadder] = useState("");
  const [reason, setReason] = useState("");
  const [spared, setSpared] = useState<string[]>([]);
  const decide = useMutation(QueueDecideDocument);
  const upheld = !!choice && verdicts[choice].verdict === "UPHELD";
  const culprit = evidence
    ? evidence.suspects.some(({ member }) => !member.anonymous)
    : author
      ? !author.anonymous
      : !!message;

  const ladders = useQuery(SanctionLaddersDocument, {}).data?.ladders.filter((one) => !one.retired) ?? [];
  const sanctions = ladders.map(({ key, name }) => {
    const next = !evidence && author?.warnings.find((one) => one.ladder.key === key)?.next;
    return { value: key, label: `${name} · ${next ? describeStep(next) : t.nextStep}` };
  });

  async function submit() {
    if (!choice) return;
    const input: DecideCaseInput = { ...verdicts[choice], reason: reason || null };
    if (upheld && ladder) input.ladder = ladder;
    if (upheld && evidence) input.spareDiscordIDs = spared;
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
      {upheld && evidence && (
        <fieldset class="row">
          <legend>{t.spare}</legend>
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
      <TextField label={common.reason} name="reason" rows={2} maxLength={1000} value={reason} onChange={setReason} />
      <SelectField
        label={t.sanction}
        name="ladder"
        disabled={!upheld || !culprit}
        value={upheld ? ladder : ""}
        onChange={setLadder}
        options={[{ value: "", label: t.noSanction }, ...sanctions]}
      />
    </DecisionForm>
  );
}
