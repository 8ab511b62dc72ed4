import { HearingByIdDocument, type HearingWholeFragment as Whole } from "@/api/operations";
import { useQuery } from "@/api/query";
import { to } from "@/app/router";
import type { PageProps } from "@/app/routes";
import { useSession } from "@/app/session";
import { pageNames } from "@/app/texts";
import { describeStep, rankNames } from "@/i18n/common";
import { formatTime } from "@/i18n/format";
import { inForce, SanctionState } from "@/pages/sanctions/SanctionState";
import { MemberLink } from "@/ui/MemberLink";
import { Card, Page } from "@/ui/Page";
import { Loaded } from "@/ui/States";
import { Time } from "@/ui/Time";
import { Actions } from "./Actions";
import { awaited, groundNames, stepNames } from "./names";
import { chargeOf, Stage } from "./parts";
import { Allowed } from "./Record";
import { t } from "./texts";
import "./hearings.css";

export default function Hearing({ params }: PageProps) {
  const { isStaff } = useSession();
  return (
    <Loaded query={useQuery(HearingByIdDocument, { id: params.id!, staff: isStaff })}>
      {({ node }) =>
        node?.__typename === "Hearing" ? (
          <Detail hearing={node} />
        ) : (
          <Page title={t.missing}>
            <a href={to("hearings")}>{pageNames.hearings}</a>
          </Page>
        )
      }
    </Loaded>
  );
}

function Detail({ hearing }: { hearing: Whole }) {
  const { member, summoner, article, ground, facts, defence, ruling, sanction, allowed } = hearing;
  return (
    <Page
      title={t.of(member.name || member.discordID)}
      subtitle={
        <div class="row">
          <MemberLink member={member} /> <Stage hearing={hearing} />
        </div>
      }
      actions={<Actions hearing={hearing} />}
    >
      <div class="grid hearing">
        <div class="stack">
          <Card title={t.summons} subtitle={groundNames[ground]}>
            <div>
              <h3>{chargeOf(hearing)}</h3>
              {article && <p class="prose muted">{article.text}</p>}
            </div>
            {facts && (
              <div class="stack tight">
                <h3>{t.facts}</h3>
                <blockquote class="quote prose">{facts}</blockquote>
              </div>
            )}
            {summoner && (
              <p>
                <span class="muted">{t.summoner}</span> <MemberLink member={summoner} />
              </p>
            )}
          </Card>
          {defence && (
            <Card title={t.defence}>
              <blockquote class="quote prose">{defence}</blockquote>
            </Card>
          )}
          {ruling && (
            <Card title={t.decision} actions={sanction && <SanctionState sanction={sanction} />}>
              <div>
                <h3>
                  {ruling.kind
                    ? describeStep({ kind: ruling.kind, minutes: ruling.days && ruling.days * 1440 })
                    : t.noSanction}
                  {ruling.rank && ` → ${rankNames[ruling.rank]}`}
                </h3>
                <p class="muted">
                  {ruling.spaces.map(({ name }) => name).join(", ") || (ruling.kind === "INTERDICTION" && t.allSpaces)}
                </p>
              </div>
              <blockquote class="quote prose">{ruling.reason}</blockquote>
            </Card>
          )}
        </div>
        <div class="stack">
          <Card title={t.timeline}>
            <Timeline {...hearing} />
          </Card>
          <Card title={t.record}>
            <Allowed {...member.villageRecord} allowed={allowed} ground={ground} />
          </Card>
        </div>
      </div>
    </Page>
  );
}

/** What has happened, then what is awaited and when the sanction ends. */
function Timeline({ timeline, stage, deadline, sanction }: Whole) {
  return (
    <ol class="timeline" aria-label={t.timeline}>
      {timeline.map(({ kind, bySilence, at }, i) => (
        <li key={i}>
          <strong>{stepNames[kind]}</strong> {bySilence && <span class="muted">{t.bySilence}</span>}
          <p class="small muted">{formatTime(at)}</p>
        </li>
      ))}
      {stage !== "CLOSED" && (
        <li class="ahead">
          {awaited[stage]}
          {deadline && (
            <p class="small">
              <strong>{t.deadline}</strong> · {formatTime(deadline)} · <Time at={deadline} />
            </p>
          )}
        </li>
      )}
      {sanction?.endsAt && (inForce(sanction) || sanction.state === "EXPIRED") && (
        <li class={inForce(sanction) ? "ahead" : undefined}>
          <strong>{t.ends}</strong>
          <p class="small muted">{formatTime(sanction.endsAt)}</p>
        </li>
      )}
    </ol>
  );
}
