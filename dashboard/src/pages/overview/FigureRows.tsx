import type { Paged } from "@/api/query";
import { to } from "@/app/router";
import { common } from "@/i18n/common";
import { Badge } from "@/ui/Badge";
import { SinceChip } from "@/ui/FilterChip";
import { Page } from "@/ui/Page";
import { PagedList } from "@/ui/States";
import { Table, type Column } from "@/ui/Table";
import { Time } from "@/ui/Time";
import { CountNote } from "./CountNotes";
import { t } from "./texts";

interface Props<Row> {
  title: string;
  subtitle: string;
  /** How the rows make the figure. */
  note: string | false;
  empty: string;
  list: Paged<Row>;
  columns: Column<Row>[];
  when: (row: Row) => string;
}

/** A page that lists the rows behind a figure. */
export function FigureRows<Row>({ title, subtitle, note, empty, list, columns, when }: Props<Row>) {
  const total = list.data?.total;
  const dated = [...columns, { title: common.when, cell: (row: Row) => <Time at={when(row)} />, end: true }];
  return (
    <Page
      title={title}
      subtitle={subtitle}
      actions={
        <>
          <SinceChip />
          {total !== undefined && <Badge>{t.rows(total)}</Badge>}
        </>
      }
    >
      <CountNote>{note}</CountNote>
      <div class="card">
        <PagedList list={list} empty={empty}>
          {(rows) => <Table label={title} rows={rows} columns={dated} />}
        </PagedList>
      </div>
    </Page>
  );
}

export function resourceLink(resource: { id: string; title: string } | null) {
  return resource && <a href={to(`library/${resource.id}`)}>{resource.title}</a>;
}
