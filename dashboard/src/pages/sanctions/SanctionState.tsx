import type { Sanction } from "@contract";
import { sanctionStateNames } from "@/i18n/common";
import { Badge } from "@/ui/Badge";
import { Time } from "@/ui/Time";
import { liftCauseNames, t } from "./texts";

type Standing = Pick<Sanction, "state" | "endsAt" | "liftCause">;

const tones = {
  PENDING: "info",
  APPLIED: "warning",
  FAILED: "danger",
  EXPIRED: "neutral",
  LIFTED: "success",
  DEFERRED: "info",
} as const;

export const inForce = ({ state }: Standing) => state === "PENDING" || state === "APPLIED";

/** Where a sanction stands, and when it ends or why it did. */
export function SanctionState({ sanction }: { sanction: Standing }) {
  return (
    <span>
      <Badge tone={tones[sanction.state]}>{sanctionStateNames[sanction.state]}</Badge>{" "}
      <span class="small muted">
        {sanction.liftCause && liftCauseNames[sanction.liftCause]}
        {inForce(sanction) && sanction.endsAt && (
          <>
            {t.ends} <Time at={sanction.endsAt} />
          </>
        )}
      </span>
    </span>
  );
}
