import { MemberProfileDocument, type MemberProfileQuery } from "@/api/operations";
import { useQuery } from "@/api/query";
import { here, to, useSearch } from "@/app/router";
import type { PageProps } from "@/app/routes";
import { useSession } from "@/app/session";
import { MemberRecord } from "@/pages/hearings/Record";
import { EarnedBadges, LevelFigures } from "@/pages/rewards/parts";
import { optionsOf } from "@/ui/Form";
import { Card, Page, Tabs } from "@/ui/Page";
import { Empty, Loaded } from "@/ui/States";
import { Cases, Ledger, Reports, Sanctions, Shares } from "./lists";
import { MemberActions } from "./MemberActions";
import { Standing } from "./RankBadge";
import { t, tabNames } from "./texts";

export default function Member({ params }: PageProps) {
  const { isStaff, maySanction } = useSession();
  const query = useQuery(MemberProfileDocument, { discordID: params.id!, staff: isStaff, sanctioner: maySanction });
  return (
    <Loaded query={query}>
      {({ member }) =>
        member && !member.anonymous ? (
          <Profile member={member} />
        ) : (
          <Page title={t.missing}>
            <Empty icon="users" title={t.missingHint} />
          </Page>
        )
      }
    </Loaded>
  );
}

function Profile({ member }: { member: NonNullable<MemberProfileQuery["member"]> }) {
  const session = useSession();
  const [search] = useSearch();
  const { discordID, record } = member;
  const personal = session.isStaff || discordID === session.discordID;
  const shown = {
    shares: true,
    badges: true,
    ledger: personal,
    reports: personal,
    cases: session.isStaff,
    sanctions: session.maySanction,
    village: session.isVillage && personal,
  };
  const tabs = optionsOf(tabNames).filter(({ value }) => shown[value]);
  const tab = tabs.find(({ value }) => value === search.tab)?.value ?? "shares";

  return (
    <Page
      title={member.name || discordID}
      subtitle={
        <div class="row">
          <Standing member={member} />
          {session.isStaff && (
            <>
              <code>{discordID}</code>
              <a class="small" href={to("logs", { actor: discordID })}>
                {t.acts}
              </a>
              <a class="small" href={to("logs", { about: discordID })}>
                {t.about}
              </a>
            </>
          )}
        </div>
      }
      actions={<MemberActions member={member} />}
    >
      <LevelFigures member={member} ledger={personal ? here({ tab: "ledger" }) : undefined} />
      <Tabs
        label={t.views}
        tabs={tabs.map(({ value, label }) => ({ name: label, href: here({ tab: value }), current: value === tab }))}
      />
      {tab === "shares" && <Shares discordID={discordID} />}
      {tab === "badges" && (
        <Card title={tabNames.badges}>
          <EarnedBadges badges={member.badges} />
        </Card>
      )}
      {tab === "ledger" && (
        <Card title={tabNames.ledger} subtitle={discordID !== session.discordID && t.ownLeftOut}>
          <Ledger discordID={discordID} />
        </Card>
      )}
      {tab === "reports" && (
        <Card
          title={tabNames.reports}
          subtitle={record && t.asReporter(record.reportsUpheld, record.reportsDismissed, record.reportsUnjustified)}
        >
          <Reports discordID={discordID} />
        </Card>
      )}
      {tab === "cases" && (
        <>
          <Card title={t.openCases}>
            <Cases discordID={discordID} decided={false} />
          </Card>
          <Card
            title={t.decidedCases}
            subtitle={
              record && t.asAuthor(record.resourcesShared, record.resourcesRemoved, record.casesUpheld, record.cautions)
            }
          >
            <Cases discordID={discordID} decided />
          </Card>
        </>
      )}
      {tab === "village" && <MemberRecord member={member} />}
      {tab === "sanctions" && <Sanctions discordID={discordID} />}
    </Page>
  );
}
