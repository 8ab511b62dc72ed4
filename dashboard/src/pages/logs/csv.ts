import type { EventFilter } from "@contract";
import { request } from "@/api/client";
import { LogLinesDocument, type LogLineFragment, type LogLinesQuery } from "@/api/operations";
import { saveFile } from "@/ui/save";

const mostLines = 50_000;

/**
 * A quoted cell in which nothing starts a formula. A French spreadsheet splits on semicolons, and then ignores
 * the quotes, so what follows a semicolon or a line break is guarded like the start.
 */
function cell(value: string | null | undefined): string {
  const text = (value ?? "").replace(/(^|[;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])|^(?=[\t\r\n])/g, "$1'");
  return `"${text.replaceAll('"', '""')}"`;
}

const columns: Record<string, (line: LogLineFragment) => string | null | undefined> = {
  time: (line) => line.createdAt,
  kind: (line) => line.kind,
  actor: (line) => line.actor?.name,
  actor_discord_id: (line) => (line.actor?.anonymous ? null : line.actor?.discordID),
  target: (line) => line.targetName,
  target_id: (line) => line.targetID,
  reason: (line) => line.reason,
  before: (line) => line.before && JSON.stringify(line.before),
  after: (line) => line.after && JSON.stringify(line.after),
};

/** Downloads the lines that match, newest first. Returns how many, and whether older ones were left out. */
export async function exportLines(where: EventFilter): Promise<{ count: number; cut: boolean }> {
  const rows: string[] = [];
  let after: string | null = null;
  do {
    const { events }: LogLinesQuery = await request(LogLinesDocument, { where, first: 100, after });
    rows.push(
      ...events.edges.map(({ node }) =>
        Object.values(columns)
          .map((read) => cell(read(node)))
          .join(),
      ),
    );
    after = events.pageInfo.hasNextPage ? events.pageInfo.endCursor : null;
  } while (after && rows.length < mostLines);

  // The byte order mark tells Excel that this is UTF-8.
  const file = new Blob(["\uFEFF", [Object.keys(columns).join(), ...rows, ""].join("\r\n")], { type: "text/csv" });
  saveFile(`ruche-logs-${new Date().toISOString().slice(0, 10)}.csv`, file);
  return { count: rows.length, cut: after !== null };
}
