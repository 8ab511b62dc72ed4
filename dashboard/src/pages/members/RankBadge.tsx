import type { Rank } from "@contract";
import { atLeast } from "@/app/session";
import { rankNames } from "@/i18n/common";
import { Badge } from "@/ui/Badge";

export function RankBadge({ rank }: { rank: Rank }) {
  return (
    <Badge tone={atLeast(rank, "ADMIN") ? "honey" : rank === "MODERATOR" ? "info" : "neutral"}>{rankNames[rank]}</Badge>
  );
}
