import { useState } from "preact/hooks";
import type { LogLineFragment } from "@/api/operations";
import { here, to } from "@/app/router";
import { common } from "@/i18n/common";
import { formatTime } from "@/i18n/format";
import { Button } from "@/ui/Button";
import { Avatar } from "@/ui/MemberLink";
import { eventKindNames, importKindNames, toneOf } from "./kinds";
import { t } from "./texts";
import { nameField, showValue, unshown } from "./values";

/** One event. Its kind, actor and target each filter the list. */
export function Line({ line, fresh }: { line: LogLineFragment; fresh: boolean }) {
  const { kind, actor, targetID, reason, createdAt } = line;
  const targetName = (kind === "FILE_IMPORTED" && importKindNames[line.targetName]) || line.targetName;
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
        {targetID && targetName ? <a href={here({ target: targetID })}>{targetName}</a> : targetName}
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
      {open && <Details line={line} />}
    </li>
  );
}

function pageOf({ target, targetID }: LogLineFragment): string | undefined {
  if (target?.__typename === "Member" && !target.anonymous) return to(`members/${target.discordID}`);
  return target?.__typename === "Resource" ? to(`library/${targetID}`) : undefined;
}

function Details({ line }: { line: LogLineFragment }) {
  const { before, after } = line;
  const anonymous = line.target?.__typename === "Member" && line.target.anonymous;
  const hidden = anonymous ? [...unshown, "discordID"] : unshown;
  const fields = Object.keys({ ...before, ...after }).filter((field) => !hidden.includes(field));
  const page = pageOf(line);

  return (
    <div class="log-details stack tight">
      <dl>
        {fields.map((field) => {
          const changed = before && after && field in before && field in after;
          return (
            <div key={field}>
              <dt class="muted">{nameField(field)}</dt>
              <dd class="prose">
                {changed ? (
                  <>
                    <span class="sr-only">{t.before} </span>
                    <del>{showValue(field, before[field])}</del> → <span class="sr-only">{t.after} </span>
                    <ins>{showValue(field, after[field])}</ins>
                  </>
                ) : (
                  showValue(field, after?.[field] ?? before?.[field])
                )}
              </dd>
            </div>
          );
        })}
      </dl>
      <div class="row small">
        {page && (
          <a href={page}>
            {t.open} {line.targetName}
          </a>
        )}
        {typeof after?.case === "string" && <a href={to("queue", { case: after.case })}>{t.openCase}</a>}
        {typeof after?.hearing === "string" && <a href={to(`hearings/${after.hearing}`)}>{t.openHearing}</a>}
        <code class="muted">{line.createdAt}</code>
      </div>
    </div>
  );
}
