import { useMutation } from "@/api/mutation";
import { BotRetryDocument } from "@/api/operations";
import { common } from "@/i18n/common";
import { Button } from "@/ui/Button";
import { t } from "./texts";

/** Offers a failed action to the bot again. */
export function RetryButton({ id }: { id: string }) {
  const retry = useMutation(BotRetryDocument, { toastErrors: true });
  return (
    <Button small icon="refresh" busy={retry.busy} onClick={() => retry.run({ id }, t.retried)}>
      {common.retry}
    </Button>
  );
}
