import { useMutation } from "@/api/mutation";
import { BotRetryDocument, type BotWorkFragment } from "@/api/operations";
import { common } from "@/i18n/common";
import { Button } from "@/ui/Button";
import { t } from "./texts";

/** Offers a failed action to the bot again, or says why that can't work. */
export function RetryButton({ action: { id, retryObstacle } }: { action: BotWorkFragment }) {
  const retry = useMutation(BotRetryDocument, { toastErrors: true });
  if (retryObstacle) return <span class="small muted">{retryObstacle}</span>;
  return (
    <Button small icon="refresh" busy={retry.busy} onClick={() => retry.run({ id }, t.retried)}>
      {common.retry}
    </Button>
  );
}
