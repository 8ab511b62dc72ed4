import type { Figure } from "@contract";
import { OverviewTotalDocument } from "@/api/operations";
import { useQuery } from "@/api/query";
import { useSearch } from "@/app/router";
import { useSession, useStats } from "@/app/session";
import { instant } from "@/ui/FilterChip";
import { gaps } from "./texts";

// A list that a figure opens says here how its rows make that figure, when they aren't simply as many.

/** The figure that opens this page. It is undefined once the address has another filter than `since` and `allowed`. */
export function useFigure(figure: Figure, ...allowed: string[]): number | undefined {
  const [{ since, ...filters }] = useSearch();
  const narrowed = Object.keys(filters).some((name) => !allowed.includes(name));
  const asked = useSession().isStaff && !narrowed ? { figure, since: instant(since) } : null;
  return useQuery(OverviewTotalDocument, asked).data?.figureTotal ?? undefined;
}

export function CountNote({ children }: { children: string | false | undefined }) {
  return children ? <p class="muted">{children}</p> : null;
}

/** Above the queue's cases, of which there are `listed`. */
export function ReportsInCases({ decided, listed }: { decided: boolean; listed: number | undefined }) {
  const [{ about, since }] = useSearch();
  const handled = useFigure("REPORTS_HANDLED", "view", "case");
  const open = useStats()?.reportsOpen;
  const reports = decided ? handled : about || since ? undefined : open;
  if (!listed || reports === undefined) return null;
  return <CountNote>{(decided ? gaps.handled : gaps.open)(reports, listed)}</CountNote>;
}

/** Above the history of sanctions, which has `listed` rows. */
export function SanctionsCounted({ listed }: { listed: number | undefined }) {
  const [{ member, ladder, kind, state }] = useSearch();
  const given = useFigure("SANCTIONS", "give");
  if (listed === undefined) return null;
  if (member && ladder) return <CountNote>{gaps.warnings}</CountNote>;
  if (kind === "JAIL" && state === "running") return <CountNote>{listed > 1 && gaps.jail}</CountNote>;
  return <CountNote>{given !== undefined && listed > given && gaps.given(given, listed - given)}</CountNote>;
}

/** Above the members who have warnings on a ladder. */
export function WarningsCounted() {
  return <CountNote>{gaps.warned}</CountNote>;
}
