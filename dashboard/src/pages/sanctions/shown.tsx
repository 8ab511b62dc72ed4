import type { ShownStepInput } from "@contract";
import { useRef, useState } from "preact/hooks";
import type { ApiError } from "@/api/client";
import type { SanctionNextFragment } from "@/api/operations";
import { describeStep } from "@/i18n/common";
import { Notice } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { stepName, t } from "./texts";

export interface Shown<Value> {
  /** What the form sends: what it showed first, or what the viewer has accepted since. */
  value: Value | undefined;
  /** Whether the server now says something else. */
  outdated: boolean;
  /** Whether `value` has replaced an earlier one. */
  replaced: boolean;
  accept: () => void;
}

/**
 * Holds what a form showed while its data changes under it, until `key` changes. It moves on only when the viewer
 * accepts the new value, or once the server has refused the old one: with a CONFLICT on one of `fields`.
 */
export function useShown<Value>(
  key: string,
  current: Value | undefined,
  error: ApiError | undefined,
  fields = ["step", "suspectDiscordIDs"],
): Shown<Value> {
  const refused = error?.code === "CONFLICT" && fields.includes(error.field ?? "");
  const held = useRef({ key, value: current, replaced: false, answered: error });
  const [, render] = useState({});
  const replace = () => (held.current = { key, value: current, replaced: true, answered: error });
  const differs = () => current !== undefined && JSON.stringify(current) !== JSON.stringify(held.current.value);

  if (held.current.key !== key || held.current.value === undefined) {
    held.current = { key, value: current, replaced: false, answered: error };
  } else if (refused && error !== held.current.answered && differs()) {
    replace();
  }
  const { value, replaced } = held.current;
  return { value, replaced, outdated: differs(), accept: () => render(replace()) };
}

export function shownStep({ discordID, step, kind, minutes, opensHearing }: SanctionNextFragment): ShownStepInput {
  return { discordID, step, kind, minutes, opensHearing };
}

export const describeNext = (next: ShownStepInput) => (next.opensHearing ? t.hearingInstead : describeStep(next));

/** What a form will give to each person, and what has changed since it was first shown. */
export function StepPreview({ steps, shown }: { steps: SanctionNextFragment[]; shown: Shown<ShownStepInput[]> }) {
  return (
    <div role="status" class="sanction-preview">
      {steps.length > 0 && (
        <Notice tone="warning">
          <div class="stack tight">
            {(shown.outdated || shown.replaced) && <strong>{t.stepChanged}</strong>}
            {steps.map((next) => (
              <p key={next.discordID}>
                {next.obstacle ? (
                  t.cannotGet(next.name, next.obstacle)
                ) : (
                  <>
                    {t.preview(next.name, stepName(next))} <strong>{describeNext(next)}</strong>
                  </>
                )}
              </p>
            ))}
            {shown.outdated && (
              <div>
                <Button small onClick={shown.accept}>
                  {t.acceptStep}
                </Button>
              </div>
            )}
          </div>
        </Notice>
      )}
    </div>
  );
}
