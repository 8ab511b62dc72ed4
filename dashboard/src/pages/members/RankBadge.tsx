import type { Rank } from "@contract";
import { atLeast } from "@/app/session";
import { rankNames } from "@/i18n/common";
import { Absence } from "@/ui/Absence";
import { Badge } from "@/ui/Badge";

export function RankBadge({ rank }: { rank: Rank }) {
  return (
    <Badge tone={atLeast(rank, "ADMIN") ? "honey" : rank === "MODERATOR" ? "info" : "neutral"}>{rankNames[rank]}</Badge>
  );
}

/** A member's rank, or why they have none. */
export function Standing({ member }: { member: { rank: Rank; present?: boolean; banned?: boolean } }) {
  return member.banned || member.present === false ? <Absence member={member} /> : <RankBadge rank={member.rank} />;
}
