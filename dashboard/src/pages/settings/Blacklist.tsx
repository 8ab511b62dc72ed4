import type { BlacklistKind } from "@contract";
import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import {
  SettingsAddEntryDocument,
  SettingsBlacklistDocument,
  SettingsRemoveEntryDocument,
  SettingsScreenDocument,
} from "@/api/operations";
import { usePaged, useQuery } from "@/api/query";
import { useSearch } from "@/app/router";
import { common } from "@/i18n/common";
import { Badge, Notice } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { useDebounced } from "@/ui/debounce";
import { FormDialog } from "@/ui/Dialog";
import { useDraft } from "@/ui/draft";
import { CheckField, optionsOf, SelectField, TextField } from "@/ui/Form";
import { Card } from "@/ui/Page";
import { Empty, Failure, PagedList } from "@/ui/States";
import { Table } from "@/ui/Table";
import { Time } from "@/ui/Time";
import { blacklist, entryKindNames } from "./texts/library";
import { sectionNames, t } from "./texts/shared";

export function Blacklist() {
  const [{ q = "" }, setSearch] = useSearch();
  const list = usePaged(
    SettingsBlacklistDocument,
    { search: useDebounced(q.trim()) || null },
    (data) => data.blacklist,
  );
  const remove = useMutation(SettingsRemoveEntryDocument, { toastErrors: true });
  const [adding, setAdding] = useState(false);
  return (
    <>
      <TryIt />
      <Card
        title={sectionNames.blacklist}
        subtitle={blacklist.about}
        actions={
          <Button variant="primary" icon="plus" onClick={() => setAdding(true)}>
            {blacklist.add}
          </Button>
        }
      >
        <TextField type="search" label={t.search} value={q} onChange={(q) => setSearch({ q }, { replace: true })} />
        <PagedList list={list} empty={<Empty icon="shield" title={blacklist.none} />}>
          {(rows) => (
            <Table
              label={sectionNames.blacklist}
              rows={rows}
              rowKey={({ id }) => id}
              columns={[
                {
                  title: blacklist.value,
                  cell: ({ value, exception }) => (
                    <>
                      <code class="prose">{value}</code>{" "}
                      {exception && <Badge tone="success">{blacklist.exception}</Badge>}
                    </>
                  ),
                },
                { title: blacklist.kind, cell: ({ kind }) => entryKindNames[kind] },
                { title: common.when, cell: ({ createdAt }) => <Time at={createdAt} /> },
                {
                  title: t.actions,
                  end: true,
                  cell: ({ id, value }) => (
                    <Button
                      small
                      label={blacklist.removeOf(value)}
                      busy={remove.busy}
                      onClick={() => remove.run({ id }, blacklist.removed)}
                    >
                      {blacklist.remove}
                    </Button>
                  ),
                },
              ]}
            />
          )}
        </PagedList>
        {adding && <AddEntry onClose={() => setAdding(false)} />}
      </Card>
    </>
  );
}

function TryIt() {
  const [typed, setTyped] = useState("");
  const text = useDebounced(typed.trim());
  const { data, error, reload } = useQuery(SettingsScreenDocument, text ? { text } : null);
  const screen = data?.screen;
  return (
    <Card title={blacklist.try}>
      <TextField label={blacklist.text} hint={blacklist.textHint} rows={2} value={typed} onChange={setTyped} />
      <div role="status" class="settings-verdict">
        {error && <Failure error={error} retry={reload} />}
        {screen && (
          <Notice tone={screen.blocked ? "warning" : "success"}>
            {screen.blocked
              ? blacklist.blocked(screen.entries.map(({ value }) => value).join(", "))
              : blacklist.allowed}
          </Notice>
        )}
      </div>
    </Card>
  );
}

function AddEntry({ onClose }: { onClose: () => void }) {
  const add = useMutation(SettingsAddEntryDocument);
  const [input, bind] = useDraft<{ kind: BlacklistKind; value: string; exception: boolean }>({
    kind: "WORD",
    value: "",
    exception: false,
  });
  return (
    <FormDialog
      title={blacklist.add}
      onClose={onClose}
      attempt={add}
      submit={common.save}
      onSubmit={() => add.run({ input }, t.saved)}
    >
      <SelectField label={blacklist.kind} options={optionsOf(entryKindNames)} {...bind("kind")} />
      <TextField label={blacklist.value} required {...bind("value")} />
      <CheckField label={blacklist.exception} hint={blacklist.exceptionHint} {...bind("exception")} />
    </FormDialog>
  );
}
