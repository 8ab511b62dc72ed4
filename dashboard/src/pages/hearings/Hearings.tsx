import { HearingListDocument } from "@/api/operations";
import { usePaged } from "@/api/query";
import { here, to, useSearch } from "@/app/router";
import { useSession } from "@/app/session";
import { pageNames } from "@/app/texts";
import { common } from "@/i18n/common";
import { MemberLink } from "@/ui/MemberLink";
import { MemberPicker, useMemberName } from "@/ui/MemberPicker";
import { Page, Tabs } from "@/ui/Page";
import { PagedList } from "@/ui/States";
import { Table } from "@/ui/Table";
import { Time } from "@/ui/Time";
import { chargeOf, Stage } from "./parts";
import { Summon } from "./Summon";
import { t } from "./texts";

/** All the hearings for staff, and their own for anyone else. */
export default function Hearings() {
  const { isStaff, isVillage } = useSession();
  const [search, setSearch] = useSearch();
  const closed = search.view === "closed";
  const discordID = isStaff ? search.member : undefined;
  const name = useMemberName(discordID);
  const list = usePaged(HearingListDocument, { closed, discordID }, (data) => data.hearings);
  return (
    <Page title={pageNames.hearings} subtitle={t.subtitle} actions={isStaff && isVillage && <Summon />}>
      <Tabs
        label={t.views}
        tabs={[
          { name: t.open, href: here({ view: undefined }), current: !closed },
          { name: t.closed, href: here({ view: "closed" }), current: closed },
        ]}
      />
      <div class="card stack">
        {isStaff && (
          <div class="filters">
            <MemberPicker
              label={common.member}
              chosen={name}
              onPick={(member) => setSearch({ member: member?.discordID })}
            />
          </div>
        )}
        <PagedList list={list} empty={t.none}>
          {(rows) => (
            <Table
              label={pageNames.hearings}
              rows={rows}
              rowKey={(row) => row.id}
              columns={[
                { title: t.about, cell: (row) => <a href={to(`hearings/${row.id}`)}>{chargeOf(row)}</a> },
                { title: common.member, cell: (row) => <MemberLink member={row.member} /> },
                { title: t.summons, cell: (row) => <Time at={row.createdAt} /> },
                { title: t.stage, cell: (row) => <Stage hearing={row} /> },
                ...(closed
                  ? []
                  : [
                      {
                        title: t.deadline,
                        cell: (row: (typeof rows)[number]) => row.deadline && <Time at={row.deadline} />,
                      },
                    ]),
              ]}
            />
          )}
        </PagedList>
      </div>
    </Page>
  );
}
