import type { Ground, Rank, SanctionKind, VillageRecord } from "@contract";
import { HearingRecordDocument } from "@/api/operations";
import { useQuery } from "@/api/query";
import { to } from "@/app/router";
import { atLeast, useSession } from "@/app/session";
import { pageNames } from "@/app/texts";
import { sanctionKindNames } from "@/i18n/common";
import { Badge } from "@/ui/Badge";
import type { Picked } from "@/ui/MemberPicker";
import { Card } from "@/ui/Page";
import { Loaded } from "@/ui/States";
import { Time } from "@/ui/Time";
import { Summon } from "./Summon";
import { t } from "./texts";

/** Each sanction of the village, whether a record allows it, and why. */
export function Allowed({
  limitations,
  limitationsNeeded,
  recentInterdictions,
  interdictionsNeeded,
  months,
  allowed,
  ground = "ORDINARY",
}: VillageRecord & { ground?: Ground }) {
  const kinds: [SanctionKind, string][] = [
    ["LIMITATION", t.first],
    ["DEMOTION", t.staffOnly],
    ["INTERDICTION", t.limitations(limitations, limitationsNeeded)],
    [
      "BANISHMENT",
      ground === "ORDINARY" ? t.interdictions(recentInterdictions, interdictionsNeeded, months) : t.atOnce,
    ],
  ];
  return (
    <ul class="rows">
      {kinds.map(([kind, why]) => (
        <li key={kind}>
          <div class="row spread">
            <strong>{sanctionKindNames[kind]}</strong>
            {allowed.includes(kind) ? <Badge tone="warning">{t.allowed}</Badge> : <Badge>{t.notAllowed}</Badge>}
          </div>
          <p class="small muted">{why}</p>
        </li>
      ))}
    </ul>
  );
}

/** The village's part of a member's page, for themselves and staff. */
export function MemberRecord({ member: of }: { member: Picked & { rank: Rank } }) {
  const { isStaff, isVillage, rank } = useSession();
  const { discordID } = of;
  const query = useQuery(HearingRecordDocument, { discordID });
  const free = query.data?.hearings.totalCount === 0 && !query.data.member?.anonymous;
  return (
    <Card
      title={t.record}
      actions={
        <>
          <a href={to("hearings", { member: discordID })}>{pageNames.hearings}</a>
          {isStaff && isVillage && free && !atLeast(of.rank, rank) && <Summon member={of} />}
        </>
      }
    >
      <Loaded query={query}>
        {({ member }) =>
          member && (
            <>
              <Allowed {...member.villageRecord} />
              {member.codeAcceptedAt && (
                <p class="small muted">
                  {t.codeAccepted} <Time at={member.codeAcceptedAt} />
                </p>
              )}
              {of.rank === "NEWCOMER" && <p class="small muted">{t.messages(member.newcomerMessages)}</p>}
              {member.house && <p class="small muted">{t.house(member.house.name)}</p>}
            </>
          )
        }
      </Loaded>
    </Card>
  );
}
