import { OverviewLedgerDocument } from "@/api/operations";
import { usePaged } from "@/api/query";
import { useSearch } from "@/app/router";
import { common, xpReasonNames } from "@/i18n/common";
import { formatSigned } from "@/i18n/format";
import { instant } from "@/ui/FilterChip";
import { MemberLink } from "@/ui/MemberLink";
import { useFigure } from "./CountNotes";
import { FigureRows, resourceLink } from "./FigureRows";
import { gaps, t } from "./texts";

export default function Ledger() {
  const since = instant(useSearch()[0].since);
  const given = useFigure("XP_GIVEN");
  return (
    <FigureRows
      title={t.ledger}
      subtitle={t.ledgerSubtitle}
      note={given !== undefined && gaps.xp(given)}
      empty={t.noEntries}
      list={usePaged(OverviewLedgerDocument, { since }, (data) => data.ledger)}
      when={(row) => row.createdAt}
      columns={[
        { title: common.member, cell: (row) => <MemberLink member={row.member} /> },
        {
          title: "XP",
          end: true,
          cell: ({ amount }) => <strong class={amount < 0 ? "negative" : "positive"}>{formatSigned(amount)}</strong>,
        },
        { title: common.reason, cell: (row) => xpReasonNames[row.reason] },
        { title: t.detail, cell: (row) => row.label ?? resourceLink(row.resource) },
      ]}
    />
  );
}
