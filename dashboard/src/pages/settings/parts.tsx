import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Query } from "@/api/query";
import { useSession } from "@/app/session";
import { formatNumber } from "@/i18n/format";
import { Button } from "@/ui/Button";
import { TextField } from "@/ui/Form";
import { Card } from "@/ui/Page";
import { Empty, Loaded } from "@/ui/States";
import { Table, type Column } from "@/ui/Table";
import { t } from "./texts/shared";

/** What a dialog that edits a row is given. Without a row, it adds one. */
export interface Editing<Row> {
  row: Row | undefined;
  onClose: () => void;
}

interface ListProps<Data, Row> {
  title: string;
  about: string;
  /** The text of the button that adds a row, when rows can be added. */
  add?: string;
  empty: string;
  query: Query<Data>;
  rows: (data: Data) => Row[];
  rowKey: (row: Row) => string;
  columns: Column<Row>[];
  editor: (editing: Editing<Row>) => ComponentChildren;
  /** An admin's other buttons for a row. */
  actions?: (row: Row) => ComponentChildren;
}

/** A table that staff read, and whose rows admins add and edit in a dialog. */
export function EditableList<Data, Row extends { name: string }>({
  title,
  about,
  add,
  empty,
  query,
  rows,
  rowKey,
  columns,
  editor,
  actions,
}: ListProps<Data, Row>) {
  const { isAdmin } = useSession();
  const [open, setOpen] = useState<{ row?: Row }>();
  // The dialog is given its row as it now is.
  const opened = open?.row;
  const row = opened && query.data && rows(query.data).find((one) => rowKey(one) === rowKey(opened));
  const edit: Column<Row> = {
    title: t.actions,
    end: true,
    cell: (row) => (
      <div class="row end">
        <Button small icon="edit" label={t.edit(row.name)} onClick={() => setOpen({ row })} />
        {actions?.(row)}
      </div>
    ),
  };
  return (
    <Card
      title={title}
      subtitle={about}
      actions={
        isAdmin &&
        add && (
          <Button variant="primary" icon="plus" onClick={() => setOpen({})}>
            {add}
          </Button>
        )
      }
    >
      <Loaded query={query}>
        {(data) =>
          rows(data).length ? (
            <Table label={title} rows={rows(data)} rowKey={rowKey} columns={isAdmin ? [...columns, edit] : columns} />
          ) : (
            <Empty title={empty} />
          )
        }
      </Loaded>
      {open && editor({ row: row ?? opened, onClose: () => setOpen(undefined) })}
    </Card>
  );
}

/** Says what a field's default is, and offers it back once the field differs. */
export function Default({
  of,
  text,
  changed,
  restore,
}: {
  of: string;
  text: string;
  changed: boolean;
  restore: () => void;
}) {
  const { isAdmin } = useSession();
  return (
    <>
      {t.byDefault(text)}
      {changed && isAdmin && (
        <>
          {" "}
          ·{" "}
          <button type="button" class="link-button" aria-label={t.restoreOf(of)} onClick={restore}>
            {t.restore}
          </button>
        </>
      )}
    </>
  );
}

/** A number in a table, with its default when it has been changed. */
export function Changed({ value, initial }: { value: number; initial: number | null }) {
  return (
    <>
      {formatNumber(value)}
      {initial !== null && initial !== value && <div class="small muted">{t.byDefault(formatNumber(initial))}</div>}
    </>
  );
}

interface Bound {
  name: string;
  value: string;
  onChange: (value: string) => void;
}

export function NumberField({
  initial,
  ...field
}: Bound & { label: string; initial?: number | null; min: number; max: number }) {
  const hint = initial != null && (
    <Default
      of={field.label}
      text={formatNumber(initial)}
      changed={field.value !== `${initial}`}
      restore={() => field.onChange(`${initial}`)}
    />
  );
  return <TextField type="number" required hint={hint} {...field} />;
}

/** The names of something, as a draft starts with them. */
export function namesOf(row: { french: string; english: string } | undefined) {
  return { key: "", name: row?.french ?? "", englishName: row?.english ?? "" };
}

/** Its names in both languages, and the key of a new one. */
export function NameFields({ bind, isNew }: { bind: (name: "key" | "name" | "englishName") => Bound; isNew: boolean }) {
  return (
    <>
      <div class="filters">
        <TextField label={t.french} required {...bind("name")} />
        <TextField label={t.english} required {...bind("englishName")} />
      </div>
      {isNew && <TextField label={t.key} hint={t.keyHint} required {...bind("key")} />}
    </>
  );
}
