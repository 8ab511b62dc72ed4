import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import { QueueAnswerDocument, QueueAppealDocument, type QueueAppealFragment } from "@/api/operations";
import { useQuery } from "@/api/query";
import { describeStep } from "@/i18n/common";
import { leavesSomething, Remaining } from "@/pages/sanctions/Remaining";
import { SanctionState } from "@/pages/sanctions/SanctionState";
import { appealStatusNames, stepName, t as sanctionTexts } from "@/pages/sanctions/texts";
import { Notice } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { TextField } from "@/ui/Form";
import { Card } from "@/ui/Page";
import { Empty, Loaded } from "@/ui/States";
import { Time } from "@/ui/Time";
import { DecisionForm, Outcome, Person } from "./Decision";
import { t } from "./texts";

export function AppealDetail({ id, onDone }: { id: string; onDone: () => void }) {
  return (
    <Loaded query={useQuery(QueueAppealDocument, { id })}>
      {({ node }) =>
        node?.__typename === "Appeal" ? (
          <Appeal appeal={node} onDone={onDone} />
        ) : (
          <Empty icon="search" title={t.gone} />
        )
      }
    </Loaded>
  );
}

function Appeal({ appeal, onDone }: { appeal: QueueAppealFragment; onDone: () => void }) {
  const { id, sanction, status } = appeal;
  const [wasOpen] = useState(status === "PENDING");
  const [choice, setChoice] = useState<"accept" | "refuse">();
  const [answer, setAnswer] = useState("");
  const decide = useMutation(QueueAnswerDocument);

  async function submit() {
    const accept = choice === "accept";
    const decided = choice && (await decide.run({ id, accept, answer: answer || null }, t.answered));
    const member = decided?.decideAppeal.sanction.member;
    // The appeal stays open when there is more to read than the answer.
    if (member && (accept ? !leavesSomething(member) : member.present)) onDone();
  }

  return (
    <Card
      title={t.appealOf(sanction.member.name)}
      actions={
        <span class="small muted">
          <Time at={appeal.createdAt} />
        </span>
      }
    >
      {status !== "PENDING" && (
        <Outcome decided={appeal} fresh={wasOpen} title={appealStatusNames[status]} reason={appeal.answer} />
      )}
      <Person member={sanction.member} />
      <blockquote class="quote prose">{appeal.text}</blockquote>
      <div class="stack tight">
        <h3>{t.contested}</h3>
        <div class="row">
          {describeStep(sanction)} <SanctionState sanction={sanction} />
        </div>
        {sanction.reason && <p class="prose">{sanction.reason}</p>}
        <p class="small muted">
          {[sanction.ladder?.name, sanction.ladder && stepName(sanction), sanction.moderator?.name]
            .filter(Boolean)
            .join(" · ")}{" "}
          · <Time at={sanction.createdAt} />
        </p>
      </div>
      <Remaining member={sanction.member} except={sanction.id} />
      {sanction.untold && sanction.member.present && <Notice>{sanctionTexts.untold}</Notice>}
      {status !== "PENDING" && wasOpen && (
        <div class="row end">
          <Button onClick={onDone}>{t.nextAppeal}</Button>
        </div>
      )}
      {status === "PENDING" &&
        (appeal.obstacle ? (
          <Notice>{appeal.obstacle}</Notice>
        ) : (
          <DecisionForm
            legend={t.decision}
            submit={t.sendAnswer}
            choices={["accept", "refuse"]}
            chosen={choice}
            onChoose={setChoice}
            attempt={decide}
            onSubmit={submit}
          >
            <TextField label={t.answer} name="answer" rows={2} maxLength={1000} value={answer} onChange={setAnswer} />
          </DecisionForm>
        ))}
    </Card>
  );
}
