import type { EventFilter } from "@contract";
import { request } from "@/api/client";
import { LogLinesDocument, LogNamesDocument, type LogLineFragment, type LogLinesQuery } from "@/api/operations";
import { common } from "@/i18n/common";
import { saveFile } from "@/ui/save";
import { row, textCell } from "./cells";
import { eventKindNames } from "./kinds";
import { t } from "./texts";
import { detailsOf, showTarget, type Names } from "./values";

const mostLines = 50_000;

/** The reader's local time, in the one form that spreadsheets of every language take for a date. */
function timeCell(at: string): string {
  const date = new Date(at);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 19).replace("T", " ");
}

function rowOf(line: LogLineFragment, names: Names): string {
  const { actor, target } = line;
  const details = detailsOf(line, names).map(({ name, before, value }) =>
    t.detail(name, before === undefined ? value : `${before} → ${value}`),
  );
  const texts = [
    eventKindNames[line.kind],
    actor?.anonymous ? common.anonymous : (actor?.name ?? "Ruche"),
    actor && !actor.anonymous ? actor.discordID : "",
    showTarget(line, names),
    target?.__typename === "Member" && !target.anonymous ? target.discordID : "",
    line.reason ?? "",
    details.join("\n"),
  ];
  return row([timeCell(line.createdAt), ...texts.map(textCell)]);
}

/** Downloads the lines that match, newest first. Returns how many, and whether older ones were left out. */
export async function exportLines(where: EventFilter): Promise<{ count: number; cut: boolean }> {
  const names = await request(LogNamesDocument, {});
  const rows: string[] = [];
  let after: string | null = null;
  do {
    const { events }: LogLinesQuery = await request(LogLinesDocument, { where, first: 100, after });
    rows.push(...events.edges.map(({ node }) => rowOf(node, names)));
    after = events.pageInfo.hasNextPage ? events.pageInfo.endCursor : null;
  } while (after && rows.length < mostLines);

  const headings = [common.when, t.kind, t.actor, t.actorID, t.target, t.targetID, common.reason, t.details];
  // The byte order mark tells Excel that this is UTF-8.
  const file = new Blob(["\uFEFF", row(headings.map(textCell)), ...rows], { type: "text/csv" });
  saveFile(`ruche-logs-${new Date().toISOString().slice(0, 10)}.csv`, file);
  return { count: rows.length, cut: after !== null };
}
