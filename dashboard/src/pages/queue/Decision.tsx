import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import type { Attempt } from "@/api/mutation";
import type { MemberRefFragment, QueuePersonFragment } from "@/api/operations";
import { useSession } from "@/app/session";
import { Badge, Notice } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { Form } from "@/ui/Form";
import { MemberLink } from "@/ui/MemberLink";
import { Time } from "@/ui/Time";
import { useShortcuts } from "@/ui/shortcuts";
import { choiceTexts, t } from "./texts";

export type Choice = keyof typeof choiceTexts;

interface FormProps<Offered extends Choice> {
  legend: string;
  submit: string;
  choices: Offered[];
  chosen: Offered | undefined;
  onChoose: (choice: Offered) => void;
  attempt: Attempt;
  onSubmit: () => unknown;
  children: ComponentChildren;
}

/** The form of a verdict or of an answer: a choice, what goes with it, and their shortcuts. */
export function DecisionForm<Offered extends Choice>({
  legend,
  submit,
  choices,
  chosen,
  onChoose,
  attempt,
  onSubmit,
  children,
}: FormProps<Offered>) {
  const group = useRef<HTMLFieldSetElement>(null);
  const choose = (i: number) => () => {
    const radio = group.current?.querySelectorAll("input")[i];
    radio?.focus();
    radio?.click();
  };
  useShortcuts({
    ...Object.fromEntries(choices.map((_, i) => [i + 1, choose(i)])),
    r: () => group.current?.form?.querySelector("textarea")?.focus(),
    send: () => group.current?.form?.requestSubmit(),
  });

  return (
    <div class="queue-decision">
      <Form attempt={attempt} onSubmit={onSubmit}>
        <fieldset ref={group} class="queue-choices">
          <legend>{legend}</legend>
          {choices.map((choice, i) => (
            <label key={choice} class="check">
              <input
                type="radio"
                name="choice"
                required
                checked={choice === chosen}
                onChange={() => onChoose(choice)}
              />
              <span>
                <strong>{choiceTexts[choice].name}</strong> <span class="small muted">{choiceTexts[choice].hint}</span>
              </span>
              <kbd aria-hidden="true">{i + 1}</kbd>
            </label>
          ))}
        </fieldset>
        <div class="queue-fields">
          {children}
          <Button type="submit" variant="primary" icon="check" busy={attempt.busy}>
            {submit}
          </Button>
        </div>
      </Form>
    </div>
  );
}

interface OutcomeProps {
  decided: { decidedBy: MemberRefFragment | null; decidedAt: string | null };
  /** Whether it was still open when the viewer came to it. */
  fresh: boolean;
  title: string;
  reason: string | null;
}

/** What was decided, and by whom. */
export function Outcome({ decided: { decidedBy, decidedAt }, fresh, title, reason }: OutcomeProps) {
  const { discordID } = useSession();
  const colleague = fresh && decidedBy && decidedBy.discordID !== discordID;
  return (
    <Notice tone={colleague ? "warning" : "neutral"}>
      {colleague && (
        <p role="alert">
          <strong>{t.justDecided(decidedBy.name)}</strong>
        </p>
      )}
      <div class="row">
        <strong>{title}</strong> <MemberLink member={decidedBy} />{" "}
        {decidedAt && (
          <span class="muted">
            <Time at={decidedAt} />
          </span>
        )}
      </div>
      {reason && <p class="prose">{reason}</p>}
    </Notice>
  );
}

/** A member, with the past that weighs on a decision. */
export function Person({ member }: { member: QueuePersonFragment }) {
  const { resourcesShared, resourcesRemoved, casesUpheld, cautions } = member.record;
  const past = [
    t.shares(resourcesShared),
    resourcesRemoved && t.removals(resourcesRemoved),
    casesUpheld && t.upheld(casesUpheld),
    cautions && t.cautions(cautions),
  ];
  return (
    <div class="row">
      <MemberLink member={member} />
      <span class="small muted">{past.filter(Boolean).join(" · ")}</span>
      {member.warnings.map(
        ({ ladder, count }) =>
          count > 0 && (
            <Badge key={ladder.key} tone="danger">
              {ladder.name} × {count}
            </Badge>
          ),
      )}
    </div>
  );
}
