import type { ComponentChildren } from "preact";
import { BotActionsDocument } from "@/api/operations";
import { useQuery } from "@/api/query";
import { to } from "@/app/router";
import type { Stats } from "@/app/session";
import { RetryButton } from "@/pages/bot/RetryButton";
import { actionKindNames, botStateHints, botStateNames, describePermissions } from "@/pages/bot/texts";
import type { Tone } from "@/ui/Badge";
import { Icon, type IconName } from "@/ui/Icon";
import { Card } from "@/ui/Page";
import { Time } from "@/ui/Time";
import { t } from "./texts";

interface ItemProps {
  icon: IconName;
  tone?: Tone;
  title: string;
  hint?: ComponentChildren;
  href?: string;
  children?: ComponentChildren;
}

function Item({ icon, tone = "danger", title, hint, href, children }: ItemProps) {
  return (
    <li class="overview-item">
      <div class="lead">
        <span class={`hexagon tone-${tone}`}>
          <Icon name={icon} />
        </span>
        <div>
          <strong>{href ? <a href={href}>{title}</a> : title}</strong>
          {hint && <p class="small muted">{hint}</p>}
        </div>
      </div>
      {children ?? (href && <Icon name="forward" />)}
    </li>
  );
}

/** What waits for staff, the gravest first. */
export function Attention({ stats }: { stats: Stats }) {
  const { bot, casesOpen, oldestCaseAt, appealsOpen, sanctionsFailed } = stats;
  const failed = useQuery(BotActionsDocument, bot.failed ? { states: ["FAILED"], first: 2 } : null);
  const actions = failed.data?.actions.edges.map((edge) => edge.node) ?? [];
  const others = bot.failed - actions.length;

  const items = [
    bot.state !== "RUNNING" && (
      <Item icon="bot" title={t.bot(botStateNames[bot.state])} hint={botStateHints[bot.state]} href={to("bot")} />
    ),
    bot.missingPermissions.length > 0 && (
      <Item icon="lock" title={t.permissions} hint={describePermissions(bot.missingPermissions)} href={to("bot")} />
    ),
    casesOpen > 0 && (
      <Item
        icon="flag"
        tone="honey"
        title={t.cases(casesOpen)}
        hint={
          oldestCaseAt && (
            <>
              {t.oldest} <Time at={oldestCaseAt} />
            </>
          )
        }
        href={to("queue")}
      />
    ),
    appealsOpen > 0 && (
      <Item icon="scale" tone="info" title={t.appeals(appealsOpen)} href={to("queue", { view: "appeals" })} />
    ),
    sanctionsFailed > 0 && (
      <Item
        icon="shield"
        title={t.failedSanctions(sanctionsFailed)}
        href={to("sanctions", { state: "FAILED", since: stats.recentSince })}
      />
    ),
    actions.length > 0 &&
      actions.map((action) => (
        <Item key={action.id} icon="alert" title={t.failedAction(actionKindNames[action.kind])} hint={action.error}>
          <RetryButton action={action} />
        </Item>
      )),
    others > 0 && <Item icon="alert" title={t.moreFailed(others)} href={to("bot")} />,
  ];

  return (
    <Card title={t.attention}>
      <ul class="overview-items">
        {items.some(Boolean) ? items : <Item icon="check" tone="success" title={t.calm} hint={t.calmHint} />}
      </ul>
    </Card>
  );
}
