import { useState } from "preact/hooks";
import type { LogLineFragment } from "@/api/operations";
import { here, to } from "@/app/router";
import { formatTime } from "@/i18n/format";
import { Button } from "@/ui/Button";
import { Avatar } from "@/ui/MemberLink";
import { Table, type Column } from "@/ui/Table";
import { eventKindNames, toneOf } from "./kinds";
import { t } from "./texts";

/** One event. Its kind, actor and target each filter the list. */
export function Line({ line, fresh }: { line: LogLineFragment; fresh: boolean }) {
  const { kind, actor, targetID, targetName, reason, createdAt } = line;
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
        {actor ? (
          <a class="member" href={here({ actor: actor.discordID })}>
            <Avatar name={actor.name} />
            <bdi>{actor.name}</bdi>
          </a>
        ) : (
          <span class="muted">Ruche</span>
        )}
      </div>
      <div class="log-target">
        {targetID && targetName ? <a href={here({ target: targetID })}>{targetName}</a> : targetName}
        {reason && <p class="prose small muted">{reason}</p>}
      </div>
      <Button
        variant="quiet"
        small
        icon={open ? "close" : "plus"}
        label={t.details}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      />
      {open && <Details line={line} />}
    </li>
  );
}

function show(value: unknown): string {
  if (value == null) return "–";
  if (typeof value === "boolean") return value ? t.yes : t.no;
  if (Array.isArray(value)) return value.map(show).join(", ");
  return typeof value === "string" ? value : JSON.stringify(value);
}

function pageOf({ target, targetID }: LogLineFragment): string | undefined {
  if (target?.__typename === "Member") return to(`members/${target.discordID}`);
  return target?.__typename === "Resource" ? to(`library/${targetID}`) : undefined;
}

function Details({ line }: { line: LogLineFragment }) {
  const { before, after } = line;
  const fields = Object.keys({ ...before, ...after });
  const page = pageOf(line);
  const columns: Column<string>[] = [{ title: t.field, cell: (name) => <code>{name}</code> }];
  if (before) columns.push({ title: t.before, cell: (name) => <del class="prose">{show(before[name])}</del> });
  if (after) columns.push({ title: t.after, cell: (name) => <ins class="prose">{show(after[name])}</ins> });

  return (
    <div class="log-details stack tight">
      {fields.length > 0 && <Table label={t.details} rows={fields} columns={columns} />}
      <div class="row small">
        {page && (
          <a href={page}>
            {t.open} {line.targetName}
          </a>
        )}
        {typeof after?.case === "string" && <a href={to("queue", { case: after.case })}>{t.openCase}</a>}
        <code class="muted">{line.createdAt}</code>
      </div>
    </div>
  );
}
