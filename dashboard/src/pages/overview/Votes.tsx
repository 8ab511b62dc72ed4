import { OverviewVotesDocument } from "@/api/operations";
import { usePaged } from "@/api/query";
import { useSearch } from "@/app/router";
import { common } from "@/i18n/common";
import { Badge } from "@/ui/Badge";
import { instant } from "@/ui/FilterChip";
import { MemberLink } from "@/ui/MemberLink";
import { useFigure } from "./CountNotes";
import { FigureRows, resourceLink } from "./FigureRows";
import { figureNames, gaps, t } from "./texts";

export default function Votes() {
  const since = instant(useSearch()[0].since);
  const list = usePaged(OverviewVotesDocument, { since }, (data) => data.votes);
  const total = useFigure("VOTES") ?? 0;
  const hidden = total - (list.data?.total ?? total);
  return (
    <FigureRows
      title={figureNames.VOTES}
      subtitle={t.votesSubtitle}
      empty={t.noVotes}
      note={hidden > 0 && gaps.votes(total, hidden)}
      list={list}
      when={(row) => row.castAt}
      columns={[
        { title: common.member, cell: (row) => <MemberLink member={row.voter} /> },
        {
          title: t.vote,
          cell: (row) => <Badge tone={row.value === "USEFUL" ? "success" : "danger"}>{t.votes[row.value]}</Badge>,
        },
        { title: t.resource, cell: (row) => resourceLink(row.resource) },
      ]}
    />
  );
}
