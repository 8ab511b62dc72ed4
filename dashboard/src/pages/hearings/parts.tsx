import type { HearingRowFragment } from "@/api/operations";
import { Badge } from "@/ui/Badge";
import { stageNames } from "./names";
import { t } from "./texts";

const tones = {
  SUMMONED: "info",
  DELIBERATING: "honey",
  DECIDED: "info",
  AWAITING_OWNER: "warning",
  CLOSED: "neutral",
} as const;

export const chargeOf = ({ article }: HearingRowFragment) =>
  article ? t.cite(article.number, article.title) : t.fromLadder;

export function Stage({ hearing: { stage, deadline } }: { hearing: HearingRowFragment }) {
  const late = stage === "DELIBERATING" && deadline && Date.parse(deadline) < Date.now();
  return (
    <span>
      <Badge tone={tones[stage]}>{stageNames[stage]}</Badge> {late && <Badge tone="danger">{t.late}</Badge>}
    </span>
  );
}
