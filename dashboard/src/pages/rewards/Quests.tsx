import { useMutation } from "@/api/mutation";
import {
  RewardsLevelUpDocument,
  RewardsProgressDocument,
  RewardsSetPreferencesDocument,
  type RewardsBadgeFragment,
  type RewardsProgressQuery,
} from "@/api/operations";
import { useQuery } from "@/api/query";
import { here, to, useSearch } from "@/app/router";
import { useSession } from "@/app/session";
import { common } from "@/i18n/common";
import { formatNumber, formatSigned } from "@/i18n/format";
import { Badge } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { useDraft } from "@/ui/draft";
import { CheckField, Form, optionsOf } from "@/ui/Form";
import { Card, Page } from "@/ui/Page";
import { Empty, Loaded } from "@/ui/States";
import { Time } from "@/ui/Time";
import { toast } from "@/ui/Toast";
import { describeGoal } from "./goals";
import { EarnedBadges, LevelFigures } from "./parts";
import { periodNames, preferenceNames, t } from "./texts";

type Props = { member: NonNullable<RewardsProgressQuery["viewer"]["member"]> };

export default function Quests() {
  const { discordID } = useSession();
  const query = useQuery(RewardsProgressDocument, {});
  return (
    <Page title={t.quests}>
      <Loaded query={query}>
        {({ viewer: { member } }) =>
          !member ? (
            <Empty icon="lock" title={t.noMember} />
          ) : (
            <>
              <LevelFigures member={member} ledger={to(`members/${discordID}`, { tab: "ledger" })} />
              <NextLevel member={member} />
              <Periods member={member} />
              <NextBadges member={member} />
              <Card title={t.badges}>
                <EarnedBadges badges={member.badges} />
              </Card>
              <Preferences member={member} />
            </>
          )
        }
      </Loaded>
    </Page>
  );
}

function Meter({ label, value, target, children }: { label: string; value: number; target: number; children: string }) {
  return (
    <div class="goal-count small muted">
      <progress class="meter" aria-label={label} value={Math.max(value, 0)} max={target} />
      {children}
    </div>
  );
}

/** The two numbers, with their unit when the goal's own words don't make it plain. */
function count({ measure, target }: RewardsBadgeFragment, value: number): string {
  if (measure === "WEEKLY_QUESTS_PERCENT") return t.percent(value, target);
  return `${formatNumber(value)} / ${formatNumber(target)}${measure === "XP_EARNED" ? " XP" : ""}`;
}

function Goal({ goal, value, completed }: { goal: RewardsBadgeFragment; value: number; completed?: boolean }) {
  const reached = completed ? goal.target : value;
  return (
    <li class={completed ? "stack tight tone-success" : "stack tight"}>
      <div>
        <div class="goal-name">
          <strong>{goal.name}</strong>
          {completed ? <Badge tone="success">{t.done}</Badge> : <Badge tone="honey">{formatSigned(goal.xp)} XP</Badge>}
        </div>
        <p class="small muted">{describeGoal(goal)}</p>
      </div>
      <Meter label={goal.name} value={reached} target={goal.target}>
        {count(goal, reached)}
      </Meter>
    </li>
  );
}

function NextLevel({ member: { level, xpBalance, nextLevelCost } }: Props) {
  const levelUp = useMutation(RewardsLevelUpDocument, { toastErrors: true });
  async function invest(all: boolean) {
    const done = await levelUp.run({ all, level: level + 1 });
    if (done) toast(t.reached(done.levelUp.level));
  }
  const actions = xpBalance >= nextLevelCost && (
    <>
      {xpBalance > 2 * nextLevelCost && (
        <Button busy={levelUp.busy} onClick={() => invest(true)}>
          {t.levelUpAll}
        </Button>
      )}
      <Button variant="primary" icon="up" busy={levelUp.busy} onClick={() => invest(false)}>
        {t.levelUp}
      </Button>
    </>
  );
  return (
    <Card title={t.toward(level + 1)} subtitle={t.investHint} actions={actions}>
      <dl class="level-sums">
        <div>
          <dt class="muted">{t.balance}</dt>
          <dd>{formatNumber(xpBalance)} XP</dd>
        </div>
        <div>
          <dt class="muted">{t.cost(level + 1)}</dt>
          <dd>{formatNumber(nextLevelCost)} XP</dd>
        </div>
      </dl>
      <Meter label={t.toward(level + 1)} value={xpBalance} target={nextLevelCost}>
        {actions ? t.covered : t.missing(nextLevelCost - xpBalance)}
      </Meter>
    </Card>
  );
}

function Periods({ member: { questProgress, activityBonusProgress } }: Props) {
  const all = activityBonusProgress ? [...questProgress, activityBonusProgress] : questProgress;
  if (!all.length) return <Empty icon="target" title={t.noQuests} />;
  return (
    <div class="grid periods">
      {optionsOf(periodNames).map(({ value: period, label }) => {
        const quests = all.filter(({ quest }) => quest.period === period);
        return (
          quests[0] && (
            <Card
              key={period}
              title={label}
              subtitle={
                <>
                  {t.ends} <Time at={quests[0].endsAt} />
                </>
              }
            >
              <ul class="rows">
                {quests.map(({ quest, value, completed }) => (
                  <Goal key={quest.id} goal={quest} value={value} completed={completed} />
                ))}
              </ul>
            </Card>
          )
        );
      })}
    </div>
  );
}

const nearest = 6;

function NextBadges({ member: { badgeProgress } }: Props) {
  const all = useSearch()[0].badges === "all";
  const toggle = badgeProgress.length > nearest && (
    <a href={here({ badges: all ? null : "all" })}>{all ? t.showNearest : t.showAll(badgeProgress.length)}</a>
  );
  return (
    <Card title={t.nextBadges} actions={toggle}>
      {badgeProgress.length ? (
        <ul class="grid goals">
          {badgeProgress.slice(0, all ? undefined : nearest).map(({ badge, value }) => (
            <Goal key={badge.id} goal={badge} value={value} />
          ))}
        </ul>
      ) : (
        <Empty icon="trophy" title={t.allEarned} />
      )}
    </Card>
  );
}

function Preferences({ member: { preferences } }: Props) {
  const save = useMutation(RewardsSetPreferencesDocument);
  const [draft, bind, edits] = useDraft(preferences);
  async function submit() {
    if (await save.run({ input: edits.only(draft) }, t.saved)) edits.sent();
  }
  return (
    <Card title={t.preferences}>
      <Form attempt={save} onSubmit={submit}>
        {optionsOf(preferenceNames).map(({ value, label }) => (
          <CheckField key={value} label={label} {...bind(value)} />
        ))}
        <div class="row">
          <Button type="submit" busy={save.busy}>
            {common.save}
          </Button>
        </div>
      </Form>
    </Card>
  );
}
