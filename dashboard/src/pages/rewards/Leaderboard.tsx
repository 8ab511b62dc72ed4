import {
  RewardsBoardDocument,
  RewardsOwnStandingDocument,
  RewardsSeasonsDocument,
  type RewardsStandingFragment,
} from "@/api/operations";
import { usePaged, useQuery } from "@/api/query";
import { to, useSearch } from "@/app/router";
import { useSession } from "@/app/session";
import { formatNumber } from "@/i18n/format";
import { Badge, Notice } from "@/ui/Badge";
import { SelectField } from "@/ui/Form";
import { MemberLink } from "@/ui/MemberLink";
import { Card, Page, Tabs } from "@/ui/Page";
import { Empty, PagedList } from "@/ui/States";
import { Time } from "@/ui/Time";
import "./rewards.css";
import { seasonName, t } from "./texts";

export default function Leaderboard() {
  const [{ season }, setSearch] = useSearch();
  const [present, ...past] = useQuery(RewardsSeasonsDocument, {}).data?.seasons ?? [];
  const list = usePaged(RewardsBoardDocument, { season }, (data) => data.leaderboard);
  const me = useQuery(RewardsOwnStandingDocument, { season }).data?.viewer.member;
  const isPresent = !season || season === present?.key;
  const isPast = past.some(({ key }) => key === season);
  const tabs = [
    { name: t.thisSeason, href: to("leaderboard"), current: isPresent },
    { name: t.allTime, href: to("leaderboard", { season: "all" }), current: season === "all" },
    ...(past[0] ? [{ name: t.pastSeasons, href: to("leaderboard", { season: past[0].key }), current: isPast }] : []),
  ];

  return (
    <Page
      title={t.leaderboard}
      subtitle={
        isPresent &&
        present && (
          <>
            {t.season} {seasonName(present.key)} · {t.ends} <Time at={present.endsAt} />
          </>
        )
      }
      actions={<Tabs label={t.leaderboard} tabs={tabs} />}
    >
      {isPast && (
        <div class="row">
          <SelectField
            label={t.season}
            value={season ?? ""}
            onChange={(season) => setSearch({ season })}
            options={past.map(({ key }) => ({ value: key, label: seasonName(key) }))}
          />
        </div>
      )}
      {me?.standing ? (
        <Card title={t.yourPlace}>
          <Board rows={[me.standing]} />
        </Card>
      ) : (
        me && <Notice>{me.preferences.hideFromLeaderboard ? t.hidden : t.unranked}</Notice>
      )}
      <div class="card">
        <PagedList list={list} empty={<Empty icon="trophy" title={t.nobody} />}>
          {(rows) => <Board rows={rows} />}
        </PagedList>
      </div>
    </Page>
  );
}

function Board({ rows }: { rows: RewardsStandingFragment[] }) {
  const { discordID } = useSession();
  return (
    <ol class="board">
      {rows.map(({ position, member, xp }) => (
        <li key={member.id} class={member.discordID === discordID ? "standing own" : "standing"}>
          <span class="place" data-place={position}>
            {formatNumber(position)}
          </span>
          <div class="row">
            <MemberLink member={member} />
            <span class="small muted">
              {t.level} {member.level}
            </span>
            {member.discordID === discordID && <Badge>{t.you}</Badge>}
          </div>
          <strong>{formatNumber(xp)} XP</strong>
        </li>
      ))}
    </ol>
  );
}
