import { useState } from "preact/hooks";
import { LogCaseDocument, type LogLineFragment } from "@/api/operations";
import { useQuery } from "@/api/query";
import { here, to } from "@/app/router";
import { common } from "@/i18n/common";
import { formatTime } from "@/i18n/format";
import { language } from "@/i18n/texts";
import { Button } from "@/ui/Button";
import { Avatar } from "@/ui/MemberLink";
import { eventKindNames, toneOf } from "./kinds";
import { t } from "./texts";
import { detailsOf, showTarget, type Names } from "./values";

type Props = { line: LogLineFragment; names: Names };

/** One event. Its kind, actor and target each filter the list. */
export function Line({ line, names, fresh }: Props & { fresh: boolean }) {
  const { kind, actor, target, targetID, reason, createdAt } = line;
  const targetName = showTarget(line, names);
  const about = target?.__typename === "Member" && !target.anonymous ? target.discordID : null;
  const [open, setOpen] = useState(false);
  return (
    <li class={fresh ? "log-line fresh" : "log-line"}>
      <time class="small muted" dateTime={createdAt}>
        {formatTime(createdAt)}
      </time>
      <div>
        <a class={`badge tone-${toneOf(kind)}`} href={here({ kind })}>
          {eventKindNames[kind]}
        </a>
      </div>
      <div>
        {actor && !actor.anonymous ? (
          <a class="member" href={here({ actor: actor.discordID })}>
            <Avatar name={actor.name} />
            <bdi>{actor.name}</bdi>
          </a>
        ) : (
          <span class="muted">{actor ? common.anonymous : "Ruche"}</span>
        )}
      </div>
      <div class="log-target">
        {targetID && targetName ? (
          <a href={here({ about, target: about ? null : targetID })}>{targetName}</a>
        ) : (
          targetName
        )}
        {reason && <p class="prose small muted">{reason}</p>}
      </div>
      <Button
        variant="quiet"
        small
        icon={open ? "fold" : "unfold"}
        label={t.details}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      />
      {open && <Details line={line} names={names} />}
    </li>
  );
}

function pageOf({ target, targetID }: LogLineFragment): string | undefined {
  if (target?.__typename === "Member" && !target.anonymous) return to(`members/${target.discordID}`);
  return target?.__typename === "Resource" ? to(`library/${targetID}`) : undefined;
}

function Details({ line, names }: Props) {
  const { after } = line;
  const page = pageOf(line);
  return (
    <div class="log-details stack tight">
      <dl>
        {detailsOf(line, names).map(({ name, before, value }) => (
          <div key={name}>
            <dt class="muted">{name}</dt>
            <dd class="prose">
              {before === undefined ? (
                value
              ) : (
                <>
                  <span class="sr-only">{t.before} </span>
                  <del>{before}</del> → <span class="sr-only">{t.after} </span>
                  <ins>{value}</ins>
                </>
              )}
            </dd>
          </div>
        ))}
      </dl>
      <div class="row small">
        {page && (
          <a href={page}>
            {t.open} {line.targetName}
          </a>
        )}
        {after?.case !== undefined && <CaseLink eventID={line.id} />}
        {typeof after?.hearing === "string" && <a href={to(`hearings/${after.hearing}`)}>{t.openHearing}</a>}
        <span class="muted">
          {new Date(line.createdAt).toLocaleString(language.get(), { dateStyle: "full", timeStyle: "long" })}
        </span>
      </div>
    </div>
  );
}

function CaseLink({ eventID }: { eventID: string }) {
  const event = useQuery(LogCaseDocument, { id: eventID }).data?.node;
  if (event?.__typename !== "Event" || !event.case) return null;
  return <a href={to("queue", { view: event.case.verdict && "decided", case: event.case.id })}>{t.openCase}</a>;
}
