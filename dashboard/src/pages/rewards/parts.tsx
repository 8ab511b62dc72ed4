import type { RewardsEarnedFragment, RewardsLevelFragment } from "@/api/operations";
import { to } from "@/app/router";
import { useSession } from "@/app/session";
import { formatNumber } from "@/i18n/format";
import { Icon } from "@/ui/Icon";
import { Figure } from "@/ui/Page";
import { Empty } from "@/ui/States";
import { Time } from "@/ui/Time";
import { describeGoal } from "./goals";
import { seasonName, t } from "./texts";
import "./rewards.css";

/** A member's level and XP. `ledger` is where their total leads, when the viewer may read it. */
export function LevelFigures({ member, ledger }: { member: RewardsLevelFragment; ledger?: string }) {
  const board = useSession().isMember ? to("leaderboard") : undefined;
  const { level, gradeLevel, xp, seasonXP, position, podium } = member;
  return (
    <div class="figures">
      <Figure label={t.level} value={formatNumber(level)} hint={gradeLevel && t.grade(gradeLevel)} />
      <Figure label={t.totalXP} value={formatNumber(xp)} href={ledger} />
      <Figure label={t.seasonXP} value={formatNumber(seasonXP)} href={board} />
      <Figure
        label={t.position}
        value={position ? t.place(position) : "–"}
        hint={podium && t.podium(podium.place, seasonName(podium.season))}
        href={board}
      />
    </div>
  );
}

export function EarnedBadges({ badges }: { badges: RewardsEarnedFragment[] }) {
  if (!badges.length) return <Empty icon="star" title={t.noBadges} />;
  return (
    <ul class="grid goals">
      {badges.map(({ badge, earnedAt }) => (
        <li key={badge.id} class="earned">
          <span class="hexagon">
            <Icon name="star" />
          </span>
          <div>
            <strong>{badge.name}</strong>
            <p class="small muted">{describeGoal(badge)}</p>
            <p class="small muted">
              <Time at={earnedAt} />
            </p>
          </div>
        </li>
      ))}
    </ul>
  );
}
